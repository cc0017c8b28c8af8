package org.fragilis.engine.portfolio;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Names;
import org.jspecify.annotations.Nullable;

/** An inventory of assets. Immutable. */
public final class Exposure implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<String> tagNames;
    private final List<Asset> assets;
    private final String currency;

    private Exposure(Builder builder) {
        this.tagNames = builder.tagNames;
        this.assets = List.copyOf(builder.assets);
        this.currency = builder.currency;
    }

    /** Starts an exposure whose assets have these tags, such as {@code taxonomy} and {@code district}. */
    public static Builder builder(List<String> tagNames) {
        return new Builder(tagNames);
    }

    /** The names of the tags. */
    public List<String> tagNames() {
        return tagNames;
    }

    /** The position of a tag in {@link Asset#tags}, whatever the letter case. */
    public int tagIndex(String name) {
        for (int i = 0; i < tagNames.size(); i++) {
            if (tagNames.get(i).equalsIgnoreCase(name)) {
                return i;
            }
        }
        throw Names.unknown("tag", name, tagNames);
    }

    /** The assets, in the order they were added. */
    public List<Asset> assets() {
        return assets;
    }

    /** The unit of values and losses, such as {@code EUR}; empty if it is not stated. */
    public String currency() {
        return currency;
    }

    /** Collects assets. */
    public static final class Builder {
        /** Lists of tags are shared between assets; past this many kinds, they are probably all different. */
        private static final int MOST_SHARED = 1 << 16;

        private final List<String> tagNames;
        private final List<Asset> assets = new ArrayList<>();
        private final Set<String> ids = new HashSet<>();
        private final Map<List<String>, List<String>> sharedTags = new HashMap<>();
        private final Map<String, String> sharedTexts = new HashMap<>();
        private String currency = "";

        private Builder(List<String> tagNames) {
            this.tagNames = List.copyOf(tagNames);
            if (new HashSet<>(tagNames).size() < tagNames.size()) {
                throw new InvalidInputException("a tag is repeated in " + tagNames + "; rename one");
            }
        }

        /** States the unit of the values. */
        public Builder currency(String unit) {
            this.currency = unit;
            return this;
        }

        /**
         * Adds an asset.
         *
         * @param value the cost of replacing all its buildings, or null if that is not known
         * @param tags one for each tag name
         */
        public Builder add(
                String id, @Nullable Location location, double buildings, @Nullable Double value, List<String> tags) {
            Checks.nonNegative("the number of buildings", buildings);
            double cost = value == null ? Double.NaN : Checks.nonNegative("the value", value);
            if (tags.size() != tagNames.size()) {
                throw new InvalidInputException(Names.quote(id) + " needs a text for each of the tags " + tagNames);
            }
            if (id.isEmpty() || !ids.add(id)) {
                throw new InvalidInputException(
                        (id.isEmpty() ? "the id is empty" : "the id " + Names.quote(id) + " is repeated")
                                + "; give each asset its own");
            }
            assets.add(new Asset(id, location, buildings, cost, shared(tags)));
            return this;
        }

        /** The exposure so far. */
        public Exposure build() {
            return new Exposure(this);
        }

        private List<String> shared(List<String> tags) {
            List<String> known = sharedTags.get(tags);
            if (known != null) {
                return known;
            }
            String[] texts = new String[tags.size()];
            for (int i = 0; i < texts.length; i++) {
                texts[i] = sharedTexts.getOrDefault(tags.get(i), tags.get(i));
                if (sharedTexts.size() < MOST_SHARED) {
                    sharedTexts.put(texts[i], texts[i]);
                }
            }
            List<String> kept = List.of(texts);
            if (sharedTags.size() < MOST_SHARED) {
                sharedTags.put(kept, kept);
            }
            return kept;
        }
    }
}
