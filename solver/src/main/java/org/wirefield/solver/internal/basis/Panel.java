package org.wirefield.solver.internal.basis;

import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.numerics.Contraction;
import org.wirefield.solver.internal.numerics.Gauss;

/**
 * An element of a surface or of a wire as the kernels see it: a grid of Gauss points, and the weights with which its
 * functions take the field there. Point (p, q) has the number p·n + q, for n points along the second axis.
 */
public final class Panel {
    /**
     * One direction of current, or the charge.
     *
     * @param first the weights of its polynomials along the first axis; they are numbered as the points are
     * @param polynomial for each of the element's coefficients the one that it holds, or -1
     * @param factor the same, how much of it
     * @param vector x, y and z at each point; none for the charge
     */
    public record Channel(double[][] first, double[][] second, int[] polynomial, double[] factor, double[][] vector) {
        public int size() {
            return first.length * second.length;
        }

        public Vec3 vector(int point) {
            return new Vec3(vector[0][point], vector[1][point], vector[2][point]);
        }

        /** The weight with which one of the coefficients that it holds takes a point. */
        public double weight(int coefficient, int point) {
            int own = polynomial[coefficient];
            int n = second[0].length;
            return factor[coefficient] * first[own / second.length][point / n] * second[own % second.length][point % n];
        }
    }

    /** x, y and z of each point. */
    public final double[][] places;

    /** The directions of current, and lastly the charge. */
    public final List<Channel> channels;

    /** Of a wire; 0 on a surface. */
    public final double radius;

    Panel(double[][] places, List<Channel> channels, double radius) {
        this.places = places;
        this.channels = channels;
        this.radius = radius;
    }

    /** Of one element of a span, with its Legendre coefficients. */
    public static Panel ofWire(Path path, Expansion expansion, int element, int points) {
        Gauss rule = Gauss.of(points);
        double share = expansion.end(element) - expansion.start(element);
        int size = expansion.degree(element) + 1;
        double[][] places = new double[3][points];
        double[][] vector = new double[3][points];
        double[][] values = legendre(size, points);
        double[][] slopes = new double[size][points];
        for (int q = 0; q < points; q++) {
            Sample at = path.at(expansion.start(element) + share * rule.nodes()[q]);
            double[] place = {at.x, at.y, at.z};
            double[] tangent = {at.tx, at.ty, at.tz};
            for (int c = 0; c < 3; c++) {
                places[c][q] = place[c];
                vector[c][q] = tangent[c] * share * path.length();
            }
            for (int l = 1; l < size; l++) {
                slopes[l][q] = (l > 1 ? slopes[l - 2][q] : 0) + 2 * (2 * l - 1) * values[l - 1][q];
            }
        }
        int[] own = new int[size];
        double[] ones = new double[size];
        for (int l = 0; l < size; l++) {
            own[l] = l;
            ones[l] = 1;
        }
        double[][] none = {{1}};
        return new Panel(
                places,
                List.of(
                        new Channel(values, none, own, ones, vector),
                        new Channel(slopes, none, own, ones, new double[0][])),
                path.radius(expansion.start(element) + share / 2));
    }

    /** The first Legendre polynomials at Gauss's points, times the weights. */
    static double[][] legendre(int count, int points) {
        Gauss rule = Gauss.of(points);
        double[][] table = new double[count][points];
        double[] p = new double[count];
        for (int q = 0; q < points; q++) {
            Gauss.legendre(2 * rule.nodes()[q] - 1, count - 1, p);
            for (int l = 0; l < count; l++) {
                table[l][q] = rule.weights()[q] * p[l];
            }
        }
        return table;
    }

    public int pointCount() {
        return places[0].length;
    }

    /** The number of points along an axis. */
    public int points(int axis) {
        return (axis == 0 ? channels.get(0).first : channels.get(0).second)[0].length;
    }

    /** The number of coefficients. */
    public int size() {
        return channels.get(0).polynomial.length;
    }

    /** At each point, the real and imaginary share of a channel in complex coefficients that begin at an index. */
    public double[][] shares(Channel channel, double[] coefficients, int from) {
        double[][] sums = new double[channel.size()][2];
        for (int a = 0; a < size(); a++) {
            for (int part = 0; part < 2 && channel.polynomial[a] >= 0; part++) {
                sums[channel.polynomial[a]][part] += channel.factor[a] * coefficients[2 * (from + a) + part];
            }
        }
        return new Contraction().of(transposed(channel.first), transposed(channel.second), sums, 2);
    }

    /** Adds the integrals of a field, given by its real and imaginary part at each point, from an index on. */
    public void addTested(Channel channel, double[][] field, double[] tested, int from) {
        double[][] sums = new Contraction().of(channel.first, channel.second, field, 2);
        for (int a = 0; a < size(); a++) {
            for (int part = 0; part < 2 && channel.polynomial[a] >= 0; part++) {
                tested[2 * (from + a) + part] += channel.factor[a] * sums[channel.polynomial[a]][part];
            }
        }
    }

    private static double[][] transposed(double[][] table) {
        double[][] turned = new double[table[0].length][table.length];
        for (int i = 0; i < table.length; i++) {
            for (int q = 0; q < turned.length; q++) {
                turned[q][i] = table[i][q];
            }
        }
        return turned;
    }
}
