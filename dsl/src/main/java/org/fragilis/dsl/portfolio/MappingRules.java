package org.fragilis.dsl.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.portfolio.Asset;
import org.fragilis.engine.portfolio.Exposure;

/**
 * Builds a mapping from rules on the assets' tags. The first rule whose conditions hold applies. An asset for which a
 * rule cannot be decided, as when its year is empty, has no typology: it never falls through to a later rule.
 *
 * <pre>{@code
 * TypologyMapping.rules()
 *         .assign("Ante71-BF-2", when -> when.atMost("year", 1971).atMost("storeys", 2))
 *         .otherwise("Post71-IF-4")
 *         .build();
 * }</pre>
 */
public final class MappingRules {
    /** Past this many different cells or rows, remembering their outcome no longer pays. */
    private static final int MOST_REMEMBERED = 1 << 16;

    private record Entry(Choice choice, List<Conditions.Condition> conditions) {}

    private final List<Entry> entries = new ArrayList<>();

    MappingRules() {}

    /** Gives one typology to the assets that meet the conditions. */
    public MappingRules assign(String typology, Consumer<Conditions> when) {
        return assign(Map.of(typology, 1.0), when);
    }

    /** Gives them a mix of typologies, by weights that sum to 1. */
    public MappingRules assign(Map<String, Double> weights, Consumer<Conditions> when) {
        String rule = "rule " + (entries.size() + 1);
        if (!entries.isEmpty() && entries.get(entries.size() - 1).conditions.isEmpty()) {
            throw new InvalidInputException(
                    rule + " could never apply, as the one before it takes every asset; move it up");
        }
        Conditions conditions = new Conditions();
        when.accept(conditions);
        entries.add(new Entry(Choice.of(rule, weights), List.copyOf(conditions.all)));
        return this;
    }

    /** Gives one typology to every asset that no earlier rule took. */
    public MappingRules otherwise(String typology) {
        return otherwise(Map.of(typology, 1.0));
    }

    /** Gives a mix to every asset that no earlier rule took. */
    public MappingRules otherwise(Map<String, Double> weights) {
        return assign(weights, always -> {});
    }

    /** The mapping. */
    public TypologyMapping build() {
        List<Entry> rules = List.copyOf(entries);
        return new TypologyMapping(exposure -> new Matcher(rules, exposure)::choose);
    }

    /** The rules, bound to the tags of one exposure. */
    private static final class Matcher {
        private final List<Entry> rules;
        private final List<Tag> tags = new ArrayList<>();
        private final Map<String, Integer> positions = new HashMap<>();
        private final Map<List<String>, Choice> known = new HashMap<>();

        Matcher(List<Entry> rules, Exposure exposure) {
            this.rules = rules;
            rules.stream()
                    .flatMap(rule -> rule.conditions.stream())
                    .map(Conditions.Condition::tag)
                    .distinct()
                    .forEach(name -> {
                        positions.put(name, tags.size());
                        tags.add(Tag.find(exposure, name)
                                .orElseThrow(() -> new InvalidInputException(
                                        "a rule tests " + Names.quote(name) + ", but the exposure has no such tag; "
                                                + Names.advice(name, exposure.tagNames()))));
                    });
        }

        Choice choose(Asset asset) {
            List<String> cells = new ArrayList<>(tags.size());
            tags.forEach(tag -> cells.add(tag.of(asset)));
            Choice choice = known.get(cells);
            if (choice == null) {
                choice = decide(cells);
                if (known.size() < MOST_REMEMBERED) {
                    known.put(cells, choice);
                }
            }
            return choice;
        }

        private Choice decide(List<String> cells) {
            for (Entry rule : rules) {
                int unknown = -1;
                boolean fails = false;
                for (int c = 0; c < rule.conditions.size() && !fails; c++) {
                    int at = Objects.requireNonNull(
                            positions.get(rule.conditions.get(c).tag()));
                    Conditions.Verdict verdict = rule.conditions.get(c).test().apply(tags.get(at), cells.get(at));
                    fails = verdict == Conditions.Verdict.FAILS;
                    unknown = verdict == Conditions.Verdict.UNKNOWN ? at : unknown;
                }
                if (!fails && unknown >= 0) {
                    String cell = cells.get(unknown);
                    return Choice.none("the rules need " + tags.get(unknown).heading() + ", which is "
                            + (cell.isEmpty() ? "empty" : Names.quote(cell) + " and not a number"));
                } else if (!fails) {
                    return rule.choice;
                }
            }
            return Choice.none("no rule takes "
                    + IntStream.range(0, tags.size())
                            .mapToObj(i -> tags.get(i).heading() + " " + Names.quote(cells.get(i)))
                            .collect(Collectors.joining(", ")));
        }
    }
}
