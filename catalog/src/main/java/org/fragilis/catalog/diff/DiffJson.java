package org.fragilis.catalog.diff;

import java.util.List;
import org.fragilis.catalog.internal.Json;
import org.fragilis.dsl.Catalog;
import org.fragilis.engine.Quantity;

/** A difference as JSON: what {@code diff --format json} prints, and a repository stores as {@code changes.json}. */
final class DiffJson {
    private DiffJson() {}

    static String of(CatalogDiff diff) {
        return Json.text(Json.object(
                "before", identity(diff.before()),
                "after", identity(diff.after()),
                "bump", diff.bump(),
                "leastVersion", diff.leastVersion(),
                "fields", fields(diff.fields()),
                "typologies", diff.typologies().stream().map(DiffJson::typology).toList()));
    }

    private static Object identity(Catalog catalog) {
        return Json.object("name", catalog.name(), "version", catalog.version());
    }

    private static Object typology(TypologyChange change) {
        return Json.object(
                "id",
                change.id(),
                "change",
                change.kind(),
                "bump",
                change.bump(),
                "inputs",
                fields(change.inputs()),
                "causes",
                change.causes().stream().map(FieldChange::name).toList(),
                "fields",
                fields(change.fields()),
                "effect",
                change.effect().map(DiffJson::effect).orElse(null));
    }

    private static Object effect(ProbabilityChange effect) {
        Quantity level = effect.intensity().value();
        return Json.object(
                "state",
                effect.state(),
                "measure",
                effect.intensity().measure(),
                "intensity",
                level.value(),
                "unit",
                level.unit(),
                "before",
                effect.before(),
                "after",
                effect.after(),
                "difference",
                effect.difference());
    }

    private static Object fields(List<FieldChange> changes) {
        return changes.stream()
                .map(change -> Json.object("name", change.name(), "before", change.before(), "after", change.after()))
                .toList();
    }
}
