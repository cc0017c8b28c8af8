package org.fragilis.dsl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fragilis.derivation.riskue.RiskUe;
import org.fragilis.derivation.spectrum.DesignSpectrum;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Names;

/** A design code as data: a spectrum and structural systems. Immutable. */
public final class DesignCode {
    private final String name;
    private final Map<String, StructuralSystem> systems;

    private DesignCode(String name, Map<String, StructuralSystem> systems) {
        this.name = name;
        this.systems = systems;
    }

    /** Starts a code. */
    public static Builder builder(String name) {
        return new Builder(Checks.name("the design code", name));
    }

    /** The name, such as {@code EN 1998-1}. */
    public String name() {
        return name;
    }

    /** The systems, in the order they were described. */
    public List<StructuralSystem> systems() {
        return List.copyOf(systems.values());
    }

    /** The system of this name. */
    public StructuralSystem system(String systemName) {
        StructuralSystem system = systems.get(systemName);
        if (system == null) {
            throw Names.unknown("system", systemName, systems.keySet());
        }
        return system;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Describes a code. What is given here holds for every system that does not give its own. */
    public static final class Builder {
        private final String name;
        private final RiskUe.Builder common = RiskUe.builder();
        private final Map<String, Consumer<RiskUe.Builder>> systems = new LinkedHashMap<>();

        private Builder(String name) {
            this.name = name;
        }

        /** The design spectrum. */
        public Builder spectrum(DesignSpectrum spectrum) {
            common.spectrum(spectrum);
            return this;
        }

        /** Any input of the rule by its name, such as {@code importance} or {@code strengthFactor}. */
        public Builder set(String input, Object value) {
            common.set(input, value);
            return this;
        }

        /** A system, which needs a period, a reduction and an overstrength. */
        public Builder system(String systemName, Consumer<RiskUe.Builder> parameters) {
            if (systems.putIfAbsent(systemName, parameters) != null) {
                throw new InvalidInputException(name + " has two systems named " + systemName + "; rename one");
            }
            return this;
        }

        /** The code. */
        public DesignCode build() {
            Map<String, StructuralSystem> built = new LinkedHashMap<>();
            systems.forEach((systemName, parameters) -> {
                RiskUe.Builder own = common.copy();
                parameters.accept(own);
                built.put(systemName, new StructuralSystem(name, systemName, own));
            });
            return new DesignCode(name, built);
        }
    }
}
