package org.fragilis.catalog.diff;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one typology differs between two catalogs. */
public final class TypologyChange {
    /** What happened to the typology. */
    public enum Kind {
        /** It is only in the newer catalog. */
        ADDED,
        /** It is only in the older catalog. */
        REMOVED,
        /** It is in both, and differs. */
        CHANGED;

        /** The name in lower case, as files hold it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String id;
    private final Kind kind;
    private final Bump bump;
    private final List<FieldChange> inputs;
    private final List<FieldChange> fields;
    private final @Nullable ProbabilityChange effect;

    TypologyChange(String id, Kind kind, Bump bump, List<FieldChange> inputs, List<FieldChange> fields, @Nullable ProbabilityChange effect) {
        this.id = id;
        this.kind = kind;
        this.bump = bump;
        this.inputs = List.copyOf(inputs);
        this.fields = List.copyOf(fields);
        this.effect = effect;
    }

    /** The typology's id. */
    public String id() {
        return id;
    }

    /** Whether it was added, removed or changed. */
    public Kind kind() {
        return kind;
    }

    /** The bump that this change alone needs. */
    public Bump bump() {
        return bump;
    }

    /** The inputs that differ, where both typologies are derived by one method. */
    public List<FieldChange> inputs() {
        return inputs;
    }

    /** Everything else that differs: the method, the curves' parameters, attributes, text. */
    public List<FieldChange> fields() {
        return fields;
    }

    /** The largest change in a probability; empty if none changed, or the two share no measure or no state. */
    public Optional<ProbabilityChange> effect() {
        return Optional.ofNullable(effect);
    }

    /** What lies behind the change, in one line: the inputs that differ or, if none do, the first few fields. */
    public String cause() {
        // Inputs cannot explain a new measure or new states, and those fields come first.
        List<FieldChange> named = Stream.concat(
                        inputs.stream(), fields.stream().limit(inputs.isEmpty() ? 3 : bump == Bump.MAJOR ? 1 : 0))
                .toList();
        String line = named.stream().map(FieldChange::toString).collect(Collectors.joining("; "));
        return inputs.isEmpty() && fields.size() > named.size() ? line + "; and " + (fields.size() - named.size()) + " more" : line;
    }

    @Override
    public String toString() {
        return id + " " + kind + (kind == Kind.CHANGED ? ": " + cause() : "") + (effect == null ? "" : "; " + effect);
    }
}
