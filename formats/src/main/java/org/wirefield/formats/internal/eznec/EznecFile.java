package org.wirefield.formats.internal.eznec;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Requests;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.reading.FixedModel;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Ground;

/** An EZNEC model. It has no parameters, one frequency and one run. Its lengths are metres, whatever unit EZNEC shows. */
public final class EznecFile implements FixedModel {
    private static final int TITLE_AT = 18;
    private static final int TITLE_LENGTH = 30;

    /** In degrees. They bound a pattern's memory. */
    private static final double FINEST_CUT = 0.01;

    private static final double FINEST_SPHERE = 1;

    private final Origin origin;
    private final Job job;

    /** @param frequencies those that will be solved, in hertz; empty for the file's own */
    public EznecFile(String file, byte[] bytes, List<Double> frequencies) {
        origin = new Origin(file, 0);
        Remarks remarks = new Remarks(origin);
        Frame frame = new Frame(origin, bytes, remarks);
        Frequencies solved = Frequencies.of(frequency(frame.header()), frequencies);
        Antenna antenna = antenna(frame, solved, remarks);
        Requests requests = new Requests(List.of(pattern(frame.header(), antenna.ground())), List.of(), List.of());
        warnOfNearField(frame, remarks);
        String title = title(bytes, remarks);
        job = new Job(title, remarks.list(), List.of(new Run("", antenna, List.of(solved.own()), requests)));
    }

    /** By its signature; or by its name if it is no text, so that a damaged file is refused as EZNEC's. */
    public static boolean recognises(String file, byte[] bytes) {
        if (Frame.hasSignature(bytes)) {
            return true;
        }
        // Text decks are found under this extension too. One in UTF-16 starts with its mark, 0xFF or 0xFE.
        if (!file.toLowerCase(Locale.ROOT).endsWith(".ez") || (bytes.length > 1 && bytes[0] + bytes[1] == -3)) {
            return false;
        }
        for (int i = 0; i < Math.min(bytes.length, TITLE_AT); i++) {
            if (bytes[i] == 0) {
                return true;
            }
        }
        return false;
    }

    private static double frequency(Fields header) {
        double megahertz = header.number(5, "the frequency");
        if (!(megahertz >= 1e-9 && megahertz <= 1e9)) {
            throw header.damaged(5, "the frequency is " + Decimal.significant(megahertz, 6) + " MHz");
        }
        return Steps.hertz(megahertz);
    }

    private Antenna antenna(Frame frame, Frequencies solved, Remarks remarks) {
        Places places = new Places(frame, solved.middle(), remarks);
        Antenna.Builder antenna = Antenna.builder().ground(Grounds.read(frame, places.wires(), remarks));
        try {
            for (Wire wire : places.wires()) {
                antenna.wire(wire);
            }
            Insertions insertions = new Insertions(frame, places, solved, antenna, remarks);
            insertions.addSources();
            insertions.addLoads();
            insertions.addLines();
            new Networks(frame, places, solved, antenna, remarks).addAll();
            return antenna.build();
        } catch (ModelException e) {
            throw e.at(origin);
        }
    }

    /** The plot that EZNEC was set to show. A cut is always whole. */
    private static PatternGrid pattern(Fields header, Ground ground) {
        char type = header.choice(122, "AE23 ", "the type of the plot");
        type = type == '2' || type == ' ' ? header.choice(9, "AE", "the type of the plot") : type;
        boolean grounded = ground.model() != Ground.Model.NONE;
        if (type == '3') {
            double step = step(header.number(136, "the plot's step"), FINEST_SPHERE, 5);
            return new PatternGrid("sphere", angles(0, grounded ? 90 : 180, step), angles(0, 360, step));
        }
        double[] fixed = {header.number(10, "the plot's angle")};
        double step = step(header.number(14, "the plot's step"), FINEST_CUT, 1);
        if (type == 'E') {
            return new PatternGrid("elevation", grounded ? angles(-90, 180, step) : angles(-180, 360, step), fixed);
        }
        return new PatternGrid("azimuth", new double[] {90 - fixed[0]}, angles(0, 360, step));
    }

    private static double step(double saved, double finest, double usual) {
        return saved > 0 && saved <= 90 ? Math.max(saved, finest) : usual;
    }

    private static double[] angles(double first, double range, double step) {
        return Steps.of(first, step, (int) (range / step + 1e-6) + 1);
    }

    private static void warnOfNearField(Frame frame, Remarks remarks) {
        Fields request = frame.nearField();
        // Two letters, then the start, stop and step of three coordinates.
        for (int at = 2; request != null && at < 38; at += 4) {
            if (request.int32(at) != 0) {
                remarks.add(
                        Warning.Kind.INPUT_IGNORED,
                        "the file's near-field table is not computed; convert it, and ask for the points in the case file");
            }
        }
    }

    private static String title(byte[] bytes, Remarks remarks) {
        StringBuilder title = new StringBuilder();
        boolean ascii = true;
        for (int at = TITLE_AT; at < TITLE_AT + TITLE_LENGTH; at++) {
            ascii &= bytes[at] >= 0;
        }
        String stored = new String(bytes, TITLE_AT, TITLE_LENGTH, Charset.forName(ascii ? "US-ASCII" : "windows-1252"));
        for (int i = 0; i < stored.length(); i++) {
            title.append(Character.isISOControl(stored.charAt(i)) ? ' ' : stored.charAt(i));
        }
        String text = title.toString().strip();
        if (!ascii) {
            remarks.add(
                    Warning.Kind.GUESSED_ENCODING,
                    "the file names no code page, and its title is read as Windows-1252: " + Spelling.quote(text)
                            + "; if that is garbled, convert the file and retype the title");
        }
        return text;
    }

    @Override
    public Job job(Map<String, String> settings) {
        parameters(settings);
        return job;
    }

    @Override
    public String rewritten(Map<String, String> settings) {
        throw noParameters();
    }

    @Override
    public ModelException noParameters() {
        return new ModelException(
                origin, "an EZNEC file has no parameters to set; convert it to a case file and add some");
    }
}
