package org.fragilis.formats.portfolio;

import java.util.Arrays;
import java.util.List;
import org.fragilis.engine.internal.Names;
import org.fragilis.formats.internal.Xml;
import org.jspecify.annotations.Nullable;

/** How an exposure's costs become the values of its assets. */
final class Valuation {
    final String lossType;
    final boolean required;
    CostType type;
    boolean declared;
    boolean areaPerBuilding;
    String currency = "";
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

    double value(double cost, double buildings, double area) {
        return switch (type) {
            case AGGREGATED -> cost;
            case PER_ASSET -> cost * buildings;
            case PER_AREA -> cost * area * (areaPerBuilding ? buildings : 1);
        };
    }
}
