package org.fragilis.formats.motion;

import org.fragilis.engine.Dimension;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Checks;
import org.fragilis.formats.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/** What a plain accelerogram cannot say for itself. AT2 and ESM files state their own unit and step. Immutable. */
public final class RecordOptions {
    /** Takes everything from the file. */
    public static final RecordOptions DEFAULT = new RecordOptions(null, null, null, DecimalMark.DETECT);

    final @Nullable PhysicalUnit unit;
    final @Nullable Quantity timeStep;
    final @Nullable String column;
    final DecimalMark decimalMark;

    private RecordOptions(
            @Nullable PhysicalUnit unit,
            @Nullable Quantity timeStep,
            @Nullable String column,
            DecimalMark decimalMark) {
        this.unit = unit;
        this.timeStep = timeStep;
        this.column = column;
        this.decimalMark = decimalMark;
    }

    /** The unit of accelerations whose file states none. */
    public RecordOptions withUnit(PhysicalUnit newUnit) {
        Checks.dimension("a record's sample", newUnit.of(1), Dimension.ACCELERATION);
        return new RecordOptions(newUnit, timeStep, column, decimalMark);
    }

    /** The time between samples whose file has no times. */
    public RecordOptions withTimeStep(Quantity newStep) {
        return new RecordOptions(unit, Checks.positive("the time step", newStep, Dimension.TIME), column, decimalMark);
    }

    /** The column of accelerations in a file that has several, by its name or its number from 1. */
    public RecordOptions withColumn(String nameOrNumber) {
        return new RecordOptions(unit, timeStep, nameOrNumber, decimalMark);
    }

    /** The decimal mark, where the numbers do not show it. */
    public RecordOptions withDecimalMark(DecimalMark mark) {
        return new RecordOptions(unit, timeStep, column, mark);
    }
}
