package org.fragilis.formats.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fragilis.dsl.Catalog;
import org.fragilis.dsl.Typology;
import org.fragilis.engine.DamageDistribution;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.IntensityLimits;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.LognormalCurve;
import org.fragilis.engine.LossRatios;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.TabulatedCurve;
import org.fragilis.engine.internal.Numbers;

/** Writes one NRML 0.5 file. */
final class NrmlWriter {
    /** The range of a continuous function runs from this probability to 1 less it, so clamping changes nothing. */
    private static final double TAIL = 1e-9;

    private static final int LONGEST_NAME = 70;

    private static final Set<String> MEASURES = Set.of("PGA", "PGV", "PGD", "SA", "AvgSA", "IA", "MMI");

    private final Catalog catalog;
    private final Exporting exporting;
    private final StringBuilder xml = new StringBuilder();

    NrmlWriter(Catalog catalog, List<Equivalence> equivalences) {
        this.catalog = catalog;
        this.exporting = new Exporting("NRML", catalog, equivalences);
    }

    Export fragility() {
        Typology first = catalog.typologies().get(0);
        List<String> names = first.model().scale().stateNames();
        Set<String> taken = new HashSet<>();
        List<String> states =
                names.stream().map(name -> Exporting.unique(legal(name), taken)).toList();
        if (!states.equals(names)) {
            exporting.notice("the states " + names + " are written as " + states);
        }
        open("fragilityModel");
        line(2, "<limitStates>" + String.join(" ", states) + "</limitStates>");
        for (Typology typology : catalog.typologies()) {
            if (!typology.model().scale().stateNames().equals(names)) {
                throw new InvalidInputException(
                        "an NRML file has one list of states, but " + first.id() + " has " + names
                                + " and " + typology.id() + " has "
                                + typology.model().scale().stateNames()
                                + "; export them apart, with --where or --id");
            }
            FragilityModel model = model(typology);
            if (model.scale().ownLossRatios().isPresent()) {
                exporting.notice(typology, "a fragility model holds no loss ratios; nrml-vulnerability uses them");
            }
            if (model.curves().stream().allMatch(LognormalCurve.class::isInstance)) {
                continuous(typology, model, states);
            } else {
                discrete(typology, model, states);
            }
        }
        return close("fragilityModel");
    }

    Export vulnerability() {
        open("vulnerabilityModel");
        catalog.typologies().forEach(this::vulnerability);
        return close("vulnerabilityModel");
    }

    private void continuous(Typology typology, FragilityModel model, List<String> states) {
        IntensityLimits limits = model.limits();
        double lowest = levels(model, TAIL).min().orElseThrow();
        double maximum = limits.maximum() != null
                ? limits.maximum().value()
                : levels(model, 1 - TAIL).max().orElse(Double.MAX_VALUE);
        double minimum = limits.minimum() != null ? limits.minimum().value() : Math.min(lowest, maximum / 2);
        if (limits.minimum() != null
                && limits.noDamage() != null
                && limits.noDamage().value() < minimum) {
            exporting.notice(
                    typology,
                    "OpenQuake ignores a noDamageLimit under minIML, against its manual; Fragilis applies it");
        }
        if (!model.crossings().isEmpty()) {
            exporting.notice(typology, "the curves cross, and NRML cannot hold the repair; see 'fragilis verify'");
        }
        line(2, "<fragilityFunction id=\"" + id(typology) + "\" format=\"continuous\" shape=\"logncdf\">");
        line(
                3,
                "<imls" + measure(model) + " minIML=\"" + Numbers.text(minimum) + "\" maxIML=\""
                        + Numbers.text(Math.max(maximum, minimum * (1 + 1e-6))) + "\"/>");
        for (int k = 0; k < states.size(); k++) {
            LognormalCurve curve = (LognormalCurve) model.curves().get(k);
            double variance = curve.beta() * curve.beta();
            double mean = curve.median().value() * StrictMath.exp(variance / 2);
            double stddev = mean * Math.sqrt(StrictMath.expm1(variance));
            if (!Double.isFinite(stddev)) {
                throw new InvalidInputException(typology.id() + ": a beta of " + Numbers.text(curve.beta())
                        + " is too large for NRML's moments");
            }
            line(
                    3,
                    "<params ls=\"" + states.get(k) + "\" mean=\"" + Numbers.text(mean) + "\" stddev=\""
                            + Numbers.text(stddev) + "\"/>");
        }
        line(2, "</fragilityFunction>");
    }

    private void discrete(Typology typology, FragilityModel model, List<String> states) {
        if (!model.curves().stream().allMatch(TabulatedCurve.class::isInstance)) {
            exporting.notice(
                    typology,
                    "NRML has no such curve family, so it is tabulated to within "
                            + Numbers.text(Tabulation.tolerance(model)));
        }
        if (!model.crossings().isEmpty()) {
            exporting.notice(typology, "the curves cross; the table holds them as repaired");
        }
        Tabulation table = Tabulation.of(model);
        line(2, "<fragilityFunction id=\"" + id(typology) + "\" format=\"discrete\">");
        line(
                3,
                "<imls" + measure(model) + ">"
                        + numbers(table.levels().stream().mapToDouble(x -> x).toArray()) + "</imls>");
        for (int k = 0; k < states.size(); k++) {
            line(3, "<poes ls=\"" + states.get(k) + "\">" + probabilities(table.column(k)) + "</poes>");
        }
        line(2, "</fragilityFunction>");
    }

    private void vulnerability(Typology typology) {
        FragilityModel model = model(typology);
        LossRatios ratios = model.scale()
                .lossRatios()
                .orElseThrow(() -> new InvalidInputException(typology.id() + ": its "
                        + model.scale().size() + " states have no loss ratios; give them with --loss-ratios"));
        exporting.notice(typology, "the loss ratios are " + ratios);
        // A mean of the ratios is the sum of each state's further cost times the probability of reaching it.
        List<Double> levels = new ArrayList<>(Tabulation.of(model, Tabulation.COARSE, reached -> new double[] {
                    IntStream.range(0, reached.length)
                            .mapToDouble(k -> reached[k]
                                    * (ratios.values().get(k)
                                            - (k == 0 ? 0 : ratios.values().get(k - 1))))
                            .sum()
                })
                .levels());
        levels.add(0, Numbers.round(levels.get(0) * 1e-6)); // OpenQuake takes no loss under the first level.
        double[] means = new double[levels.size()];
        double[] covs = new double[means.length];
        for (int i = 0; i < means.length; i++) {
            DamageDistribution damage =
                    model.evaluate(model.measure().at(model.unit().of(levels.get(i))));
            means[i] = trimmed(damage.lossRatio().orElseThrow());
            // A beta distribution needs CoV² under 1/mean − 1, which rounding could otherwise pass.
            covs[i] = means[i] == 0
                    ? 0
                    : Math.min(damage.lossRatioCov().orElseThrow(), 0.999999 * Math.sqrt(1 / means[i] - 1));
        }
        line(2, "<vulnerabilityFunction id=\"" + id(typology) + "\" dist=\"BT\">");
        line(
                3,
                "<imls imt=\"" + model.measure() + "\">"
                        + numbers(levels.stream().mapToDouble(x -> x).toArray()) + "</imls>");
        line(3, "<meanLRs>" + numbers(means) + "</meanLRs>");
        line(3, "<covLRs>" + numbers(covs) + "</covLRs>");
        line(2, "</vulnerabilityFunction>");
    }

    /** A measure that Fragilis does not know, and that has no unit, came from such a file and goes back as it is. */
    private FragilityModel model(Typology typology) {
        FragilityModel model = exporting.model(
                typology,
                candidate -> candidate.measure().usualUnit().isPresent()
                        ? MEASURES.contains(candidate.measure().name())
                        : candidate.unit() == PhysicalUnit.NONE
                                && candidate.measure().name().matches("[\\w().]+"));
        if (model.measure().usualUnit().isEmpty()) {
            exporting.notice(
                    typology, "the measure " + model.measure() + " is written as it is; check that OpenQuake knows it");
        }
        return model;
    }

    private void open(String element) {
        String id = legal(catalog.name());
        if (!id.equals(catalog.name())) {
            exporting.notice("the model's id is written as " + id);
        }
        line(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line(0, "<nrml xmlns=\"http://openquake.org/xmlns/nrml/0.5\">");
        line(
                1,
                "<" + element + " id=\"" + id + "\" assetCategory=\"" + category("assetCategory", "buildings")
                        + "\" lossCategory=\"" + category("lossCategory", "structural") + "\">");
        line(
                2,
                "<description>"
                        + escaped(catalog + (catalog.description().isEmpty() ? "" : ": " + catalog.description()))
                        + "</description>");
    }

    private Export close(String element) {
        line(1, "</" + element + ">");
        line(0, "</nrml>");
        return exporting.finish(xml);
    }

    private String category(String attribute, String usual) {
        List<String> values = catalog.typologies().stream()
                .map(typology -> Objects.toString(typology.attributes().get(attribute), usual))
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new InvalidInputException("an NRML file has one " + attribute + ", but the typologies have " + values
                    + "; export them apart, with --where");
        }
        return escaped(values.get(0));
    }

    private String id(Typology typology) {
        return escaped(exporting.id(typology, typology.id().replaceAll("[#'\"]", "_")));
    }

    private void line(int depth, String text) {
        xml.append("  ".repeat(depth)).append(text).append('\n');
    }

    private static String measure(FragilityModel model) {
        Quantity limit = model.limits().noDamage();
        return " imt=\"" + model.measure() + "\""
                + (limit == null ? "" : " noDamageLimit=\"" + Numbers.text(limit.value()) + "\"");
    }

    private static DoubleStream levels(FragilityModel model, double probability) {
        return model.curves().stream()
                .flatMap(curve -> curve.intensityAt(probability).stream())
                .mapToDouble(Quantity::value);
    }

    private static String legal(String name) {
        String legal = name.replaceAll("[^A-Za-z0-9_:-]", "_");
        return legal.substring(0, Math.min(LONGEST_NAME, legal.length()));
    }

    private static String probabilities(double[] values) {
        return numbers(Arrays.stream(values).map(NrmlWriter::trimmed).toArray());
    }

    /** Ten decimals, so that a far tail is 0 and not a long row of digits. */
    private static double trimmed(double probability) {
        return Math.rint(probability * 1e10) / 1e10;
    }

    private static String numbers(double[] values) {
        return Arrays.stream(values).mapToObj(Numbers::text).collect(Collectors.joining(" "));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    }
}
