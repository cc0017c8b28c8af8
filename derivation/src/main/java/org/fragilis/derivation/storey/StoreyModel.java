package org.fragilis.derivation.storey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fragilis.derivation.motion.Accelerogram;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A shear building: one mass and one nonlinear spring a storey, in one direction. By default it has P-delta, 5 %
 * Rayleigh damping in its first two modes, and collapses at a storey drift of 10 %. Immutable and thread-safe.
 */
public final class StoreyModel {
    private static final int MOST_STOREYS = 100;

    private record Settings(
            String name,
            boolean pDelta,
            Quantity dampingRatio,
            @Nullable RayleighDamping damping,
            double collapseDrift) {}

    private final List<Storey> storeys;
    private final Settings settings;
    private final List<Mode> modes;
    private final RayleighDamping damping;
    final double[] mass;
    /** P/h, the stiffness that the weight above takes from each storey. */
    final double[] geometric;

    final double[] collapseDisplacement;

    private StoreyModel(List<Storey> storeys, Settings settings) {
        this.storeys = List.copyOf(storeys);
        this.settings = settings;
        int n = storeys.size();
        if (n < 1 || n > MOST_STOREYS) {
            throw new InvalidInputException("a model has 1 to " + MOST_STOREYS + " storeys, not " + n);
        }
        mass = storeys.stream().mapToDouble(storey -> storey.mass().si()).toArray();
        geometric = new double[n];
        collapseDisplacement = new double[n];
        double[] stiffness = new double[n];
        double weight = 0;
        for (int i = n - 1; i >= 0; i--) {
            Storey storey = storeys.get(i);
            weight += mass[i] * PhysicalUnit.G.siFactor();
            geometric[i] = settings.pDelta ? weight / storey.height().si() : 0;
            stiffness[i] = storey.backbone().initialStiffness() - geometric[i];
            if (stiffness[i] <= 0) {
                throw new InvalidInputException("storey " + (i + 1)
                        + " buckles under the weight above it: its stiffness "
                        + storey.backbone().stiffness().format(4) + " is under P/h = "
                        + PhysicalUnit.KILONEWTON_PER_METRE.fromSi(geometric[i]).format(4));
            }
            collapseDisplacement[i] = Math.min(
                    settings.collapseDrift * storey.height().si(),
                    storey.backbone().meets(geometric[i]));
        }
        modes = Mode.of(mass, stiffness);
        damping = settings.damping != null
                ? settings.damping
                : RayleighDamping.of(
                        settings.dampingRatio,
                        modes.get(0).period(),
                        modes.get(Math.min(1, n - 1)).period());
    }

    /** A model of stated storeys, from the ground up. */
    public static StoreyModel of(List<Storey> storeys) {
        return new StoreyModel(storeys, defaults(true));
    }

    /**
     * A model that has a given period and bilinear pushover curve. Its floors have equal masses, which follow from the
     * period; its first mode is a straight line; and under that mode's load all storeys yield together. It has no
     * P-delta, which a pushover curve includes already. One storey gives a simple oscillator.
     *
     * @param period T1
     * @param capacity base shear against roof displacement, such as {@code Backbone.of(dy, Fy).then(du, Fu)}
     * @param storeyHeights from the ground up
     */
    public static StoreyModel ofCapacity(
            Quantity period, Backbone capacity, List<Quantity> storeyHeights, Hysteresis hysteresis) {
        double omega = 2
                * Math.PI
                / Checks.positive("the period", period, Dimension.TIME).si();
        double[] levels = new double[storeyHeights.size()];
        double top = 0;
        for (int i = 0; i < levels.length; i++) {
            top += Checks.positive("the storey's height", storeyHeights.get(i), Dimension.LENGTH)
                    .si();
            levels[i] = top;
        }
        double sum = Arrays.stream(levels).sum();
        List<Storey> storeys = new ArrayList<>();
        for (int i = 0; i < levels.length; i++) {
            double length = storeyHeights.get(i).si() / top;
            double force = Arrays.stream(levels, i, levels.length).sum() / sum;
            Quantity mass = PhysicalUnit.TONNE.fromSi(capacity.initialStiffness() * top / (omega * omega * sum));
            storeys.add(new Storey(storeyHeights.get(i), mass, capacity.scaled(length, force), hysteresis));
        }
        return new StoreyModel(storeys, defaults(false));
    }

    /** This model under a name, which messages and results use. */
    public StoreyModel named(String name) {
        Settings s = settings;
        return with(new Settings(Checks.name("the model", name), s.pDelta, s.dampingRatio, s.damping, s.collapseDrift));
    }

    /** This model with or without P-delta. */
    public StoreyModel withPDelta(boolean pDelta) {
        Settings s = settings;
        return with(new Settings(s.name, pDelta, s.dampingRatio, s.damping, s.collapseDrift));
    }

    /** This model with another damping ratio in its first two modes. */
    public StoreyModel withDamping(Quantity ratio) {
        Settings s = settings;
        return with(new Settings(s.name, s.pDelta, ratio, null, s.collapseDrift));
    }

    /** This model with stated damping. */
    public StoreyModel withDamping(RayleighDamping stated) {
        Settings s = settings;
        return with(new Settings(s.name, s.pDelta, s.dampingRatio, stated, s.collapseDrift));
    }

    /** This model with another storey drift at which it counts as collapsed. */
    public StoreyModel withCollapseDrift(Quantity drift) {
        Settings s = settings;
        return with(new Settings(s.name, s.pDelta, s.dampingRatio, s.damping, ratio("the collapse drift", drift)));
    }

    /**
     * This model and another, tied together at every floor: masses and backbones add. The name, the hysteresis and the
     * other settings are this model's.
     */
    public StoreyModel alongside(StoreyModel other) {
        List<Storey> tied = new ArrayList<>();
        for (int i = 0; i < storeys.size(); i++) {
            Storey own = storeys.get(i);
            if (other.storeys.size() != storeys.size()
                    || Math.abs(other.storeys.get(i).height().si()
                                    - own.height().si())
                            > 1e-9) {
                throw new InvalidInputException(
                        "models that stand alongside each other must have the same storey heights");
            }
            Storey theirs = other.storeys.get(i);
            tied.add(new Storey(
                    own.height(),
                    own.mass().plus(theirs.mass()),
                    own.backbone().plus(theirs.backbone()),
                    own.hysteresis()));
        }
        return new StoreyModel(tied, settings);
    }

    /** The name in messages and results. */
    public String name() {
        return settings.name;
    }

    /** The storeys, from the ground up. */
    public List<Storey> storeys() {
        return storeys;
    }

    /** The height of the roof. */
    public Quantity height() {
        return PhysicalUnit.METRE.of(
                storeys.stream().mapToDouble(storey -> storey.height().si()).sum());
    }

    /** The elastic modes, with P-delta if the model has it; longest period first. */
    public List<Mode> modes() {
        return modes;
    }

    /** T1, the first mode's period. */
    public Quantity period() {
        return modes.get(0).period();
    }

    /** The viscous damping. */
    public RayleighDamping damping() {
        return damping;
    }

    /** Pushes the roof to a drift (its displacement over its height) in 400 steps, under the first mode's load. */
    public Pushover pushover(Quantity roofDrift) {
        return pushover(roofDrift, LoadPattern.MODAL);
    }

    /** Pushes the roof to a drift in 400 steps. */
    public Pushover pushover(Quantity roofDrift, LoadPattern pattern) {
        return new Pushover(this, pattern, new double[] {ratio("the roof drift", roofDrift) * height().si()});
    }

    /** Takes the roof once out, across and back at each drift in turn, under the first mode's load. */
    public Pushover cyclicPushover(List<Quantity> roofDrifts) {
        return cyclicPushover(roofDrifts, LoadPattern.MODAL);
    }

    /** Takes the roof once out, across and back at each drift in turn. Repeat a drift to repeat its cycle. */
    public Pushover cyclicPushover(List<Quantity> roofDrifts, LoadPattern pattern) {
        double[] targets = roofDrifts.stream()
                .mapToDouble(drift -> ratio("the roof drift", drift) * height().si())
                .flatMap(amplitude -> DoubleStream.of(amplitude, -amplitude, 0))
                .toArray();
        return new Pushover(this, pattern, targets);
    }

    /** The response to a record, from rest. Look at its {@link Response#outcome()} before its values. */
    public Response timeHistory(Accelerogram record) {
        return timeHistory(record, TimeIntegration.DEFAULT);
    }

    /** The response to a record, with other steps or iterations. */
    public Response timeHistory(Accelerogram record, TimeIntegration integration) {
        return new DynamicSolver(this, integration)
                .run(record.accelerationsSi(), record.timeStep().si());
    }

    Spring[] springs() {
        return storeys.stream().map(Spring::new).toArray(Spring[]::new);
    }

    double elasticStiffness(int storey) {
        return storeys.get(storey).backbone().initialStiffness() - geometric[storey];
    }

    /** Each storey's shear over the base shear. */
    double[] shearShares(LoadPattern pattern) {
        double[] shares = new double[mass.length];
        double level = height().si();
        double shear = 0;
        for (int i = mass.length - 1; i >= 0; i--) {
            shear += mass[i]
                    * switch (pattern) {
                        case MODAL -> modes.get(0).shape().get(i);
                        case UNIFORM -> 1.0;
                        case TRIANGULAR -> level;
                    };
            shares[i] = shear;
            level -= storeys.get(i).height().si();
        }
        return Arrays.stream(shares).map(share -> share / shares[0]).toArray();
    }

    List<Quantity> drifts(double[] displacements) {
        return IntStream.range(0, mass.length)
                .mapToObj(i -> PhysicalUnit.PERCENT.fromSi(
                        displacements[i] / storeys.get(i).height().si()))
                .toList();
    }

    private StoreyModel with(Settings changed) {
        return new StoreyModel(storeys, changed);
    }

    private static Settings defaults(boolean pDelta) {
        return new Settings("the model", pDelta, PhysicalUnit.PERCENT.of(5), null, 0.1);
    }

    private static double ratio(String name, Quantity drift) {
        double ratio = Checks.positive(name, drift, Dimension.DIMENSIONLESS).si();
        if (ratio >= 1) {
            throw new InvalidInputException(name + " must be under 100 %, but is " + drift + "; give per cent as %");
        }
        return ratio;
    }
}
