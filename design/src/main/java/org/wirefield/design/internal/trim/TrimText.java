package org.wirefield.design.internal.trim;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.report.internal.Table;

/** The summary of a trim. */
public final class TrimText {
    private TrimText() {}

    public static String of(TrimResult result, Trim.Aim aim) {
        StringBuilder text = new StringBuilder(values(result).text());
        if (result.changes().size() == 1 && result.changes().get(0).wirePerUnit() != 0) {
            text.append("\n" + (result.wireChange() < 0 ? "Cut " : "Add ")
                    + Decimal.significant(100 * Math.abs(result.wireChange()), 4) + " cm of wire in all.\n");
        }
        text.append("\nPort " + Spelling.quote(result.port()) + ", solved again at "
                + Decimal.significant(100 * result.tolerance(), 3) + "%:\n"
                + bands(result).text());
        text.append("\nThe resonance moves by:\n" + rates(result).text());
        remarks(result, aim).forEach(remark -> text.append("\n" + remark + "\n"));
        return text.toString();
    }

    /** What the user may not expect of the result. */
    public static List<String> remarks(TrimResult result, Trim.Aim aim) {
        List<String> remarks = new ArrayList<>();
        for (TrimResult.Band band : result.bands()) {
            String at = "At " + Decimal.frequency(band.frequency());
            if (band.kind() == Resonance.PARALLEL && aim.kind().isEmpty()) {
                remarks.add(at + " only a parallel resonance is near, where the reactance falls through 0 and the"
                        + " resistance is high. An end-fed half wave wants that; for the other kind give"
                        + " --resonance series.");
            }
            if (!band.isMet()) {
                remarks.add(at + " the check MISSED: it leaves " + band.after()
                        + " ohm. Try a tighter --tolerance, or a case file for --out.");
            }
        }
        result.nearerParallel()
                .ifPresent(value -> remarks.add("A parallel resonance lies nearer, at "
                        + result.changes().get(0).adjustment().spell(value, 6)
                        + "; --resonance parallel takes it, as an end-fed half wave needs."));
        return remarks;
    }

    private static Table values(TrimResult result) {
        Table table = new Table("Varied", "Start", "Trimmed", "Change");
        for (TrimResult.Change change : result.changes()) {
            Adjustment adjustment = change.adjustment();
            table.row(
                    adjustment.name(),
                    adjustment.spell(adjustment.start(), 6),
                    adjustment.spell(change.value(), 6),
                    (change.change() > 0 ? "+" : "")
                            + adjustment.spell(change.change(), 4)
                            + (adjustment.wires().size() > 1 ? " each" : ""));
        }
        return table;
    }

    private static Table bands(TrimResult result) {
        Table table = new Table("Frequency", "Start (ohm)", "Trimmed (ohm)", "SWR", "Resonance");
        for (TrimResult.Band band : result.bands()) {
            table.row(
                    Decimal.frequency(band.frequency()),
                    band.before().toString(),
                    band.after().toString(),
                    Decimal.fixed(band.swr(), 2),
                    band.kind().id());
        }
        return table;
    }

    private static Table rates(TrimResult result) {
        Table table = new Table("At", "When this grows", "Per unit of it", "Per cm of wire added in all");
        for (TrimResult.Band band : result.bands()) {
            for (int i = 0; i < result.changes().size(); i++) {
                TrimResult.Change change = result.changes().get(i);
                double rate = band.hertzPerUnit().get(i);
                OptionalDouble ofWire = change.kilohertzPerCentimetreOfWire(rate);
                table.row(
                        Decimal.frequency(band.frequency()),
                        change.adjustment().name(),
                        ownRate(change, rate),
                        ofWire.isPresent() ? kilohertz(ofWire.getAsDouble(), "cm") : "");
            }
        }
        return table;
    }

    private static String ownRate(TrimResult.Change change, double hertzPerUnit) {
        Adjustment adjustment = change.adjustment();
        OptionalDouble perCentimetre = change.kilohertzPerCentimetre(hertzPerUnit);
        if (perCentimetre.isPresent()) {
            return kilohertz(perCentimetre.getAsDouble(), "cm");
        }
        return adjustment.unit().isEmpty()
                ? kilohertz(hertzPerUnit * Math.abs(change.value()) / 100 / 1e3, "1%")
                : kilohertz(hertzPerUnit * adjustment.unitValue() / 1e3, adjustment.unit());
    }

    private static String kilohertz(double value, String per) {
        return (value > 0 ? "+" : "") + Decimal.significant(value, 3) + " kHz per " + per;
    }
}
