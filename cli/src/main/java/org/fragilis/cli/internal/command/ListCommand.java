package org.fragilis.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fragilis.catalog.internal.Json;
import org.fragilis.dsl.Catalog;
import org.fragilis.dsl.Typology;
import org.fragilis.engine.IntensityMeasure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "List typologies, by attribute if you like.",
        footer = {
            "  fragilis list --where material=RC --where storeys=6",
            "  fragilis list --catalog italy-gravity --format csv"
        })
final class ListCommand extends BaseCommand {
    @Mixin
    WhereOption where;

    @Mixin
    CatalogOption catalogs;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() {
        Set<String> keys = WhereOption.keys(catalogs.all(this));
        Report table = new Report("id", "catalog", "measure", "attributes");
        Report csv = new Report(Stream.concat(Stream.of("id", "catalog", "measure", "description"), keys.stream())
                .toList());
        List<Object> json = new ArrayList<>();
        for (Catalog catalog : catalogs.all(this)) {
            for (Typology typology : where.apply(catalog, keys).typologies()) {
                IntensityMeasure measure = typology.model().measure();
                table.row(typology.id(), catalog.name(), measure, TypologyText.attributes(typology));
                List<@Nullable Object> cells =
                        new ArrayList<>(List.of(typology.id(), catalog.name(), measure, typology.description()));
                keys.forEach(key -> cells.add(typology.attributes().get(key)));
                csv.row(cells);
                json.add(Json.object(
                        "id", typology.id(),
                        "catalog", catalog.name(),
                        "measure", measure,
                        "description", typology.description(),
                        "attributes", typology.attributes()));
            }
        }
        if (json.isEmpty()) {
            warn("no typology matches");
        }
        format.print(this, table::printTable, csv, () -> json);
        return 0;
    }
}
