package org.fragilis.catalog.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fragilis.dsl.Catalog;
import org.fragilis.dsl.Typology;
import org.fragilis.dsl.Version;

/** The differences between two catalogs. Typologies are matched by id; the catalogs' versions are not a difference. */
public final class CatalogDiff {
    private final Catalog before;
    private final Catalog after;
    private final List<FieldChange> fields;
    private final List<TypologyChange> typologies;

    private CatalogDiff(Catalog before, Catalog after, List<FieldChange> fields, List<TypologyChange> typologies) {
        this.before = before;
        this.after = after;
        this.fields = List.copyOf(fields);
        this.typologies = List.copyOf(typologies);
    }

    /** Compares an older catalog with a newer one. */
    public static CatalogDiff between(Catalog before, Catalog after) {
        List<TypologyChange> changes = new ArrayList<>();
        for (Typology older : before.typologies()) {
            if (after.find(older.id()).isEmpty()) {
                changes.add(new TypologyChange(older.id(), TypologyChange.Kind.REMOVED, Bump.MAJOR));
            }
        }
        changes.addAll(after.typologies().parallelStream()
                .filter(newer -> !before.find(newer.id()).equals(Optional.of(newer)))
                .map(newer -> before.find(newer.id())
                        .map(older -> TypologyComparison.of(older, newer))
                        .orElseGet(() -> new TypologyChange(newer.id(), TypologyChange.Kind.ADDED, Bump.MINOR)))
                .toList());
        List<FieldChange> fields = new ArrayList<>(Fields.of(before).changesTo(Fields.of(after)));
        List<String> olderOrder = sharedIds(before, after);
        List<String> newerOrder = sharedIds(after, before);
        IntStream.range(0, olderOrder.size())
                .filter(i -> !olderOrder.get(i).equals(newerOrder.get(i)))
                .findFirst()
                .ifPresent(i -> fields.add(new FieldChange("order", olderOrder.get(i), newerOrder.get(i))));
        return new CatalogDiff(before, after, fields, changes);
    }

    /** The older catalog. */
    public Catalog before() {
        return before;
    }

    /** The newer catalog. */
    public Catalog after() {
        return after;
    }

    /** Changes to the catalog itself: its name, description, sources, and the first typology that is out of order. */
    public List<FieldChange> fields() {
        return fields;
    }

    /** The typologies that differ: the removed ones, then the rest in the newer catalog's order. */
    public List<TypologyChange> typologies() {
        return typologies;
    }

    /** Whether nothing differs. */
    public boolean isEmpty() {
        return fields.isEmpty() && typologies.isEmpty();
    }

    /** The largest bump that any change needs. */
    public Bump bump() {
        return typologies.stream()
                .map(TypologyChange::bump)
                .max(Comparator.naturalOrder())
                .orElse(fields.isEmpty() ? Bump.NONE : Bump.PATCH);
    }

    /** The least version that the newer catalog may have. */
    public Version leastVersion() {
        return bump().next(before.version());
    }

    /** Every difference as JSON, the form in which a repository stores it. */
    public String toJson() {
        return DiffJson.of(this);
    }

    /** One line, such as {@code 1 added, 0 removed, 2 changed}. */
    @Override
    public String toString() {
        return Arrays.stream(TypologyChange.Kind.values())
                .map(kind -> typologies.stream()
                                .filter(change -> change.kind() == kind)
                                .count() + " " + kind)
                .collect(Collectors.joining(", "));
    }

    private static List<String> sharedIds(Catalog catalog, Catalog other) {
        return catalog.typologies().stream()
                .map(Typology::id)
                .filter(id -> other.find(id).isPresent())
                .toList();
    }
}
