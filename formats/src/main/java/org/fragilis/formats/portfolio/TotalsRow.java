package org.fragilis.formats.portfolio;

import java.util.List;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Row;
import org.jspecify.annotations.Nullable;

/** Finds a last row that sums the others, in whatever language it is labelled: it has their sums, and fewer cells. */
final class TotalsRow {
    private double buildings;
    private double cost;
    private long rows;
    private int filled;
    private @Nullable InvalidInputException fault;

    /** Takes a row with its two amounts; NaN stands for a column that the table lacks. */
    void add(Row row, double ownBuildings, double ownCost, List<Column> columns) {
        int ownFilled = 0;
        for (int i = 0; i < columns.size(); i++) {
            ownFilled += row.isEmpty(columns.get(i)) ? 0 : 1;
        }
        boolean sums = rows > 1
                && ownFilled < filled
                && (ownBuildings > 0 || ownCost > 0)
                && !differs(ownBuildings, buildings)
                && !differs(ownCost, cost);
        fault = sums ? row.error("this row sums those above it, which would count everything twice; delete it") : null;
        buildings += ownBuildings;
        cost += ownCost;
        filled = Math.max(filled, ownFilled);
        rows++;
    }

    /** Call it after the last row. */
    void refuse() {
        if (fault != null) {
            throw fault;
        }
    }

    private static boolean differs(double own, double sum) {
        return Math.abs(own - sum) > 1e-6 * sum;
    }
}
