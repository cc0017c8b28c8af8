package org.fragilis.formats.portfolio;

import java.util.Arrays;
import java.util.List;
import org.fragilis.engine.internal.Names;
import org.fragilis.formats.internal.Xml;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Header;
import org.fragilis.formats.table.Row;
import org.jspecify.annotations.Nullable;

/** How an exposure's costs become the values of its assets. */
final class Valuation {
    final String lossType;
    final boolean required;
    CostType type;
    boolean declared;
    boolean areaPerBuilding;
    boolean fromHeading;
    String currency = "";
    private String sign = "";
    private final @Nullable CostType stated;

    Valuation(PortfolioReader settings) {
        this.lossType = settings.lossType();
        this.required = settings.lossType != null;
        this.stated = settings.costType;
        this.type = stated == null ? CostType.AGGREGATED : stated;
    }

    /** Takes an XML header's {@code costType}. */
    void declare(Xml xml) {
        String name = xml.attribute("type");
        type = Arrays.stream(CostType.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Names.unknown("cost type", name, List.of("aggregated", "per_asset", "per_area"))
                        .at(xml.place()));
        if (stated != null && stated != type) {
            throw xml.error("the file says that its costs are " + name + "; leave out --cost-type");
        }
        declared = true;
        currency = xml.find("unit").orElse("");
    }

    /** Takes the unit in a heading, such as {@code EUR} or {@code EUR/m2}, which may say what a cost is the cost of. */
    void declare(Header header, Column cost) {
        String[] parts = cost.unitText().split(" ?/ ?| per ", 2);
        currency = currency.isEmpty() && !parts[0].equals("-") ? parts[0] : currency;
        if (parts.length == 1) {
            return;
        }
        CostType implied = parts[1].matches("(?i)(m|ft)(\\^?2|²)|sq\\.? ?(m|ft)")
                ? CostType.PER_AREA
                : parts[1].matches("(?i)building|bldg|asset") ? CostType.PER_ASSET : null;
        boolean given = declared || stated != null;
        if (implied == null ? !given : given && implied != type) {
            throw header.error(Names.quote(cost.heading()) + " is a cost for each " + Names.quote(parts[1])
                    + "; say what that is with --cost-type per_area or per_asset");
        }
        type = implied == null ? type : implied;
        fromHeading = true;
    }

    /** Takes the sign in a cell. */
    void currency(Row row, Column cost) {
        String own = row.currency(cost);
        if (!own.isEmpty() && !sign.isEmpty() && !own.equals(sign)) {
            throw row.error(
                    cost, "the value is in " + own + ", but an earlier one is in " + sign + "; use one currency");
        }
        sign = own.isEmpty() ? sign : own;
        currency = currency.isEmpty() ? sign : currency;
    }

    double value(double cost, double buildings, double area) {
        return switch (type) {
            case AGGREGATED -> cost;
            case PER_ASSET -> cost * buildings;
            case PER_AREA -> cost * area * (areaPerBuilding ? buildings : 1);
        };
    }
}
