package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.green.HalfSpace;
import org.wirefield.solver.internal.green.Medium;
import org.wirefield.solver.internal.numerics.GradedRule;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The point charges where wires end on a Sommerfeld ground, as terms of low rank in the matrix.
 *
 * <p>Their static potential (1 − Γ)/R is the spreading impedance of a contact the size of the wire: kilohms, and
 * nothing like a real earth stake's. An ideal stake has none, so that term is left out. The rest is kept, since it is
 * the loss of the currents that return through the soil, and without it the antenna could radiate more than it takes.
 */
final class SoilContacts {
    /**
     * @param charge the weights that give the contact's charge from its span's current
     * @param field of a unit charge there, tested on the whole mesh
     */
    private record Contact(int span, Sample at, double[] charge, double[] field) {}

    private final Mesh mesh;
    private final Medium medium;
    private final List<Contact> contacts = new ArrayList<>();

    SoilContacts(Mesh mesh, Medium medium, double accuracy) {
        this.mesh = mesh;
        this.medium = medium;
        if (!(medium.reflection() instanceof HalfSpace soil)) {
            return;
        }
        for (int end = 0; end < 2 * mesh.spanCount(); end++) {
            if (mesh.skeleton().isGrounded(mesh.skeleton().span(end / 2).node(end % 2))) {
                Expansion expansion = mesh.expansion(end / 2);
                int element = end % 2 * (expansion.elements() - 1);
                double[] charge = new double[expansion.size()];
                for (int d = 0; d <= expansion.degree(element); d++) {
                    // +I at a start, where Pₙ is (−1)ⁿ, and −I at an end.
                    charge[expansion.offset(element) + d] = end % 2 == 0 && d % 2 == 0 ? 1 : -1;
                }
                contacts.add(new Contact(end / 2, mesh.path(end / 2).at(end % 2), charge, new double[2 * mesh.size()]));
            }
        }
        GradedRule rule = new GradedRule(accuracy);
        for (Contact contact : contacts) {
            for (int span = 0; span < mesh.spanCount(); span++) {
                addSpan(soil, contact, span, rule);
            }
            for (Contact other : contacts) {
                // Half, since each pair of contacts is met from both sides.
                add(contact.field, other.span, kernels(soil, contact.at, other.at)[1].times(0.5), other.charge);
            }
        }
    }

    private void addSpan(HalfSpace soil, Contact contact, int span, GradedRule rule) {
        Expansion expansion = mesh.expansion(span);
        Path path = mesh.path(span);
        double[] onCharges = new double[2 * expansion.size()];
        for (int e = 0; e < expansion.elements(); e++) {
            rule.clear();
            rule.avoid(path, expansion.start(e), expansion.end(e), contact.at.position());
            rule.cover(expansion.start(e), expansion.end(e), 2.0 * expansion.degree(e), 0);
            double[] p = new double[expansion.degree(e) + 1];
            for (int i = 0; i < rule.count; i++) {
                Sample point = path.at(rule.nodes[i]);
                Complex[] kernels = kernels(soil, contact.at, point);
                expansion.legendre(e, rule.nodes[i], p);
                Phasors.addWeights(
                        contact.field,
                        mesh.offset(span) + expansion.offset(e),
                        kernels[0].times(rule.weights[i] * path.length() * point.tz),
                        p);
                Phasors.addWeights(onCharges, expansion.offset(e), kernels[1].times(rule.weights[i]), p);
            }
        }
        expansion.addOnCharges(onCharges, contact.field, mesh.offset(span));
    }

    /** In ohms, from a contact's charge to a vertical current, and to another charge. */
    private Complex[] kernels(HalfSpace soil, Sample contact, Sample point) {
        double k = medium.wavenumber();
        double rho = Math.sqrt(Math.pow(point.x - contact.x, 2)
                + Math.pow(point.y - contact.y, 2)
                + point.radius * point.radius
                + contact.radius * contact.radius);
        double r = Math.hypot(rho, point.z);
        double[] values = new double[HalfSpace.KERNEL_VALUES];
        soil.kernels(rho, Math.max(0, point.z), values);
        Complex retarded = new Complex(-2 * Math.pow(Math.sin(k * r / 2), 2), -Math.sin(k * r)).times(1 / (r * k * k));
        Complex ohms = new Complex(0, medium.scale());
        return new Complex[] {
            Phasors.get(values, 2).times(ohms),
            Phasors.get(values, 3)
                    .plus(soil.chargeImage().minus(Complex.ONE).times(retarded))
                    .times(ohms)
        };
    }

    private void add(double[] tested, int span, Complex factor, double[] weights) {
        Phasors.addWeights(tested, mesh.offset(span), factor, weights);
    }

    /** Adds to the rows of {@link BlockRows}. */
    void addRows(int span, int from, int to, Basis basis, double[][] rows) {
        for (Contact contact : contacts) {
            for (int other = from; other < to; other++) {
                if (contact.span != span && contact.span != other) {
                    continue;
                }
                for (int f = 0; f < basis.span(span).size(); f++) {
                    for (int g = 0; g < basis.span(other).size(); g++) {
                        double[] own = basis.span(span).current(f);
                        double[] theirs = basis.span(other).current(g);
                        Phasors.add(
                                rows[f],
                                basis.offset(other) - basis.offset(from) + g,
                                term(contact, span, own, other, theirs).plus(term(contact, other, theirs, span, own)));
                    }
                }
            }
        }
    }

    /** The field of one function's charge at a contact, tested with another function. */
    private Complex term(Contact contact, int sourceSpan, double[] source, int testSpan, double[] test) {
        return contact.span == sourceSpan
                ? Phasors.weigh(test, contact.field, mesh.offset(testSpan)).times(Phasors.dot(contact.charge, source))
                : Complex.ZERO;
    }

    /** Adds the tested field of a current. */
    void addField(double[] current, double[] tested) {
        for (Contact contact : contacts) {
            Phasors.addScaled(tested, Phasors.weigh(contact.charge, current, mesh.offset(contact.span)), contact.field);
            Complex potential = Complex.ZERO;
            for (int i = 0; i < mesh.size(); i++) {
                potential = potential.plus(Phasors.get(contact.field, i).times(Phasors.get(current, i)));
            }
            add(tested, contact.span, potential, contact.charge);
        }
    }
}
