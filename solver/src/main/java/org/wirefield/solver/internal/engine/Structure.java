package org.wirefield.solver.internal.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.Floor;
import org.wirefield.geometry.internal.Footing;
import org.wirefield.geometry.internal.Mesher;
import org.wirefield.geometry.internal.Orbits;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.geometry.internal.Span;
import org.wirefield.geometry.internal.Stretch;
import org.wirefield.geometry.internal.Warnings;
import org.wirefield.geometry.internal.surface.Sheets;
import org.wirefield.geometry.internal.surface.Shell;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Load;
import org.wirefield.solver.Source;
import org.wirefield.solver.internal.basis.Loops;
import org.wirefield.solver.internal.circuit.Circuit;
import org.wirefield.solver.internal.circuit.FedAntenna;
import org.wirefield.solver.internal.estimate.RefinementPolicy;
import org.wirefield.solver.internal.estimate.SurfacePolicy;
import org.wirefield.solver.internal.fill.LoadMap;
import org.wirefield.solver.internal.fill.SpanQuadrature;
import org.wirefield.solver.internal.linear.ClusterTree;
import org.wirefield.solver.internal.model.Floors;

/** What several antennas that differ only in their drive have in common, checked and cut into spans. */
public final class Structure {
    /** From this many spans the matrix may be compressed. */
    private static final int COMPRESSIBLE_FROM = 2500;

    /** Long rows repay the set-up of a vectorised loop, but the compressed matrix stores its leaves' blocks whole. */
    private static final int SPANS_PER_LEAF = 300;

    private static final int SPANS_PER_COMPRESSED_LEAF = 96;

    /** Up to this many responses an unpivoted factorisation is worth refining each answer, at a matrix product each. */
    private static final int MOST_UNPIVOTED_RESPONSES = 12;

    final List<Antenna> antennas;
    final Ground ground;
    final Skeleton skeleton;
    final LoadMap loads;
    /** The gaps that any of the antennas opens. Each has a response of its own, as has each antenna with sources. */
    final Map<Gap, Integer> gaps = new LinkedHashMap<>();

    /** Of those on wires. */
    private final List<List<Stretch>> gapStretches = new ArrayList<>();

    /** The gaps of the lumped loads that may tune a resonator unseen by the error estimate. */
    final List<List<Stretch>> tuningGaps = new ArrayList<>();

    final List<Antenna> illuminated = new ArrayList<>();
    final RefinementPolicy policy;
    final SurfacePolicy surfacePolicy;

    /** Null in a model of wires alone. */
    final @Nullable Shell shell;

    final Mesher mesher;
    final SpanQuadrature spanQuadrature;
    final Loops loops;
    final Orbits orbits;
    final Warnings warnings = new Warnings();

    /** The spans that will probably carry the strongest currents. */
    private final BitSet nearGaps = new BitSet();

    private final double lowestWavenumber;

    public Structure(List<Antenna> antennas, double lowest, double highest, Settings settings) {

        this.antennas = antennas;
        lowestWavenumber = FreeSpace.wavenumber(lowest);
        Antenna first = antennas.get(0);
        ground = groundOfCurrents(first.ground());
        Floor floor = Floors.of(ground, highest);
        Sheets sheets = first.surfaces().isEmpty()
                ? null
                : new Sheets(
                        first.surfaces(),
                        floor,
                        ground.soil().isEmpty(),
                        FreeSpace.SPEED_OF_LIGHT / highest,
                        SurfacePolicy.fineness(settings.tolerance()),
                        warnings);
        skeleton = new Skeleton(
                solvedWires(first),
                floor,
                sheets == null ? Footing.NONE : sheets,
                FreeSpace.wavenumber(highest),
                warnings);
        loads = new LoadMap(first, skeleton);
        for (Antenna antenna : antennas) {
            for (Map.Entry<Gap, Origin> gap : Circuit.gapsOf(antenna).entrySet()) {
                if (gaps.putIfAbsent(gap.getKey(), gaps.size()) == null) {
                    List<Stretch> stretches = LoadMap.place(antenna, skeleton, gap.getKey(), gap.getValue());
                    gapStretches.addAll(stretches.isEmpty() ? List.of() : List.of(stretches));
                }
            }
            if (!antenna.sources().isEmpty()) {
                illuminated.add(antenna);
            }
            new ModelLimits(antenna, skeleton, warnings).check(lowest, highest);
        }
        List<List<Stretch>> all = new ArrayList<>(gapStretches);
        all.addAll(loads.gaps());
        policy = new RefinementPolicy(settings.tolerance(), skeleton.size());
        surfacePolicy = new SurfacePolicy(policy, FreeSpace.wavenumber(highest));
        shell = sheets == null || sheets.isEmpty()
                ? null
                : SurfaceLimits.shell(antennas, sheets, skeleton, surfacePolicy, lowest, warnings);
        mesher = new Mesher(skeleton, all, policy);
        boolean compressible = settings.storage() == Settings.Storage.COMPRESSED
                || (settings.storage() == Settings.Storage.AUTO && skeleton.size() > COMPRESSIBLE_FROM);
        spanQuadrature = new SpanQuadrature(
                skeleton,
                new ClusterTree(skeleton.boxes(), compressible ? SPANS_PER_COMPRESSED_LEAF : SPANS_PER_LEAF),
                policy.farQuadratureAccuracy(),
                FreeSpace.wavenumber(lowest),
                permittivityOfSubsoil(highest));
        markNearGaps();
        findTuningGaps(lowest, highest);
        double shortest = Double.POSITIVE_INFINITY;
        for (int s = 0; s < skeleton.size(); s++) {
            shortest = Math.min(shortest, skeleton.span(s).path().length());
        }
        loops = policy.separatesLoops(FreeSpace.wavenumber(lowest) * shortest) ? Loops.of(skeleton) : Loops.NONE;
        orbits = orbits(settings);
    }

    /** The currents have the wires' symmetry if only gaps on its axis drive them, and the ground has it too. */
    private Orbits orbits(Settings settings) {
        if (settings.storage() != Settings.Storage.AUTO
                || shell != null
                || !illuminated.isEmpty()
                || !loops.isEmpty()
                || ground.screen().isPresent()) {
            return Orbits.none(skeleton);
        }
        Orbits found = Orbits.of(skeleton, (a, b) -> mesher.gapsOn(a).isEmpty() && loads.areAlike(a, b));
        return found.count() > COMPRESSIBLE_FROM ? Orbits.none(skeleton) : found;
    }

    /** That of the soil if any wire is buried, and else 1. */
    Complex permittivityOfSubsoil(double frequency) {
        return skeleton.hasBuriedSpans() ? ground.soil().orElseThrow().complexPermittivity(frequency) : Complex.ONE;
    }

    /** A load in a port's gap adds to that port's impedance, whose error is estimated. */
    private void findTuningGaps(double lowest, double highest) {
        int index = 0;
        for (Load load : antennas.get(0).loads()) {
            if (load instanceof Load.Lumped lumped
                    && antennas.get(0).surfaceGap(lumped.gap()).isEmpty()) {
                List<Stretch> gap = loads.gaps().get(index++);
                boolean damping = policy.damps(lumped.impedance().at(lowest))
                        && policy.damps(lumped.impedance().at(highest));
                if (!damping && !isFedByAll(lumped.gap())) {
                    tuningGaps.add(gap);
                }
            }
        }
    }

    private boolean isFedByAll(Gap gap) {
        for (Antenna antenna : antennas) {
            if (antenna.ports().size() != 1
                    || !antenna.circuit().isEmpty()
                    || !antenna.sources().isEmpty()
                    || !Circuit.gapsOf(antenna).containsKey(gap)) {
                return false;
            }
        }
        return true;
    }

    private void markNearGaps() {
        for (List<Stretch> gap : gapStretches) {
            Vec3 centre =
                    skeleton.span(gap.get(0).span()).path().point(gap.get(0).from());
            for (int s : skeleton.spansMeeting(Box.about(centre, policy.nearGap(skeleton.wavenumber())))) {
                Path path = skeleton.span(s).path();
                nearGaps.set(
                        s,
                        nearGaps.get(s)
                                || path.point(0.5).distance(centre)
                                        < policy.nearGap(skeleton.wavenumber(), path.length()));
            }
        }
    }

    /** Whether two antennas have the same impedance matrix. */
    public static boolean isShared(Antenna a, Antenna b) {
        return groundOfCurrents(a.ground()).equals(groundOfCurrents(b.ground()))
                && a.loads().equals(b.loads())
                && a.surfaces().equals(b.surfaces())
                && a.surfaceGaps().equals(b.surfaceGaps())
                && solvedWires(a).equals(solvedWires(b));
    }

    private static List<Wire> solvedWires(Antenna antenna) {
        List<Wire> wires = new ArrayList<>(antenna.wires());
        for (Source source : antenna.sources()) {
            if (source instanceof Source.ImpressedCurrent impressed) {
                wires.remove(antenna.wire(impressed.wire()));
            }
        }
        return wires;
    }

    /** Without what only the patterns see. */
    private static Ground groundOfCurrents(Ground ground) {
        Ground plain = switch (ground.model()) {
            case NONE -> Ground.NONE;
            case PERFECT, MININEC -> Ground.PERFECT;
            case SOMMERFELD -> Ground.sommerfeld(ground.soil().orElseThrow());
            case REFLECTION -> Ground.reflection(ground.soil().orElseThrow());
        };
        if (ground.model() == Ground.Model.REFLECTION && ground.screen().isPresent()) {
            plain = plain.withScreen(ground.screen().get());
        }
        return plain.withConnection(ground.connects());
    }

    /** The diagonal of the box about the metal and its image, in metres; where some are buried, as slow a way in the air. */
    double diameter() {
        Box box = shell == null ? skeleton.span(0).path().box(0) : shell.box();
        for (int s = 0; s < skeleton.size(); s++) {
            box = box.union(skeleton.span(s).path().box(0));
        }
        return new Vec3(
                                box.side(0),
                                box.side(1),
                                skeleton.floor() == Floor.NONE ? box.side(2) : 2 * Math.max(box.maxZ(), -box.minZ()))
                        .length()
                * (skeleton.hasBuriedSpans() ? soilIndex() : 1);
    }

    /** The soil's refractive index without its losses, which damp an echo sooner than they delay it. */
    private double soilIndex() {
        return Math.sqrt(ground.soil().orElseThrow().permittivity());
    }

    /** The model's file as a whole. */
    public Origin file() {
        List<Wire> wires = antennas.get(0).wires();
        List<Surface> surfaces = antennas.get(0).surfaces();
        Origin first = !wires.isEmpty()
                ? wires.get(0).origin()
                : surfaces.isEmpty() ? Origin.NONE : surfaces.get(0).origin();
        return new Origin(first.file(), 0);
    }

    FedAntenna fed(Antenna antenna, double frequency, FedAntenna.GapCurrents currents) {
        int lit = illuminated.indexOf(antenna);
        return new FedAntenna(antenna, frequency, gaps, lit < 0 ? -1 : gaps.size() + lit, responseCount(), currents);
    }

    int responseCount() {
        return gaps.size() + illuminated.size();
    }

    /** Separated loops need every digit, and so do the loops of current on a small surface. */
    boolean allowsUnpivoted() {
        return responseCount() <= MOST_UNPIVOTED_RESPONSES
                && loops.isEmpty()
                && (shell == null || lowestWavenumber * shell.box().diameter() > 1);
    }

    /** The spans with two free ends and no gap. */
    int parasiteCount() {
        int count = 0;
        for (int s = 0; s < skeleton.size(); s++) {
            Span span = skeleton.span(s);
            if (skeleton.isFree(span.startNode())
                    && skeleton.isFree(span.endNode())
                    && mesher.gapsOn(s).isEmpty()) {
                count++;
            }
        }
        return count;
    }

    /** How many smooth macro basis functions a span starts with. */
    int smoothFunctions(int span, double level) {
        Span own = skeleton.span(span);
        return policy.smoothFunctions(
                skeleton.wavenumber(span) * own.path().length() + own.path().turning(),
                level,
                (skeleton.isFree(own.startNode()) ? 1 : 0) + (skeleton.isFree(own.endNode()) ? 1 : 0),
                !mesher.gapsOn(span).isEmpty(),
                nearGaps.get(span));
    }

    public Skeleton skeleton() {
        return skeleton;
    }

    public List<Warning> warnings() {
        return warnings.list();
    }
}
