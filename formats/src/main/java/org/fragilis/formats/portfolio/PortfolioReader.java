package org.fragilis.formats.portfolio;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fragilis.dsl.portfolio.Consequences;
import org.fragilis.dsl.portfolio.TypologyMapping;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.portfolio.Exposure;
import org.fragilis.engine.portfolio.GroundMotionField;
import org.fragilis.engine.portfolio.HazardSite;
import org.fragilis.formats.internal.Xml;
import org.fragilis.formats.table.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files of a portfolio. Every table may be CSV or {@code .xlsx}. An intensity with no unit in its heading is
 * in the measure's usual one: g, cm/s or cm, and m for IH.
 */
public final class PortfolioReader {
    final Consumer<String> warnings;
    TableOptions tables = TableOptions.DEFAULT;

    @Nullable
    String lossType;

    @Nullable
    CostType costType;

    @Nullable
    IntensityMeasure measure;

    @Nullable
    PhysicalUnit unit;

    double investigationYears = Double.NaN;

    /** Creates a reader that reports what it had to assume or leave out. */
    public PortfolioReader(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** How tables are read. */
    public PortfolioReader tableOptions(TableOptions options) {
        this.tables = options;
        return this;
    }

    /** The exposure's column of values, and the consequences' {@code loss_type}; {@code structural} by default. */
    public PortfolioReader lossType(String name) {
        this.lossType = Checks.name("the loss type", name);
        return this;
    }

    /** What a cost is the cost of, where no XML header says; {@link CostType#AGGREGATED} by default. */
    public PortfolioReader costType(CostType type) {
        this.costType = type;
        return this;
    }

    /** The measure of a hazard table that does not name it. */
    public PortfolioReader measure(IntensityMeasure hazardMeasure) {
        this.measure = hazardMeasure;
        return this;
    }

    /** The unit of a hazard table's levels, where it does not state one. */
    public PortfolioReader unit(PhysicalUnit hazardUnit) {
        this.unit = hazardUnit;
        return this;
    }

    /** The years that a hazard table's probabilities refer to, where it does not state them. */
    public PortfolioReader investigationTime(double years) {
        this.investigationYears = Checks.positive("the investigation time", years);
        return this;
    }

    /** Reads a table of assets, or OpenQuake's XML that holds them or names such tables beside it. */
    public Exposure exposure(Path file) {
        return new ExposureTables(this, false).read(file).exposure();
    }

    /** Reads an exposure whose table has columns such as {@code PGA (g)}. */
    public ShakenExposure shakenExposure(Path file) {
        ExposureTables read = new ExposureTables(this, true).read(file);
        return new ShakenExposure(read.exposure(), read.shaking(file));
    }

    /** Reads a ShakeMap {@code grid.xml}, or a table with {@code lon}, {@code lat}, intensities and perhaps an event id. */
    public GroundMotionField groundMotion(Path file) {
        return Xml.isXml(file) ? ShakeMapGrid.read(file, warnings) : GroundMotionTables.read(file, null, this);
    }

    /** Reads OpenQuake's table of ground motion by event and site id, with the table of those sites. */
    public GroundMotionField groundMotion(Path file, Path sites) {
        if (Xml.isXml(file)) {
            throw new InvalidInputException(file + ": a ShakeMap holds its own sites; leave out --sites");
        }
        return GroundMotionTables.read(file, sites, this);
    }

    /** Reads a table of {@code taxonomy}, {@code risk_id} and perhaps {@code weight}. */
    public TypologyMapping mapping(Path file) {
        return MappingTables.mapping(file, tables);
    }

    /** Reads a table of {@code risk_id} or {@code taxonomy}, with a column of loss ratios for each state. */
    public Consequences consequences(Path file) {
        return MappingTables.consequences(file, tables, lossType());
    }

    /** Reads OpenQuake's hazard curves or plain tables of intensity and rate. Several files give several measures. */
    public List<HazardSite> hazard(Path... files) {
        return new HazardTables(this).read(List.of(files));
    }

    String lossType() {
        return lossType == null ? "structural" : lossType;
    }
}
