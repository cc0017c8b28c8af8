package org.fragilis.catalog.annotation;

import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fragilis.derivation.Value;
import org.fragilis.dsl.Citation;
import org.fragilis.dsl.TypologyBuilder;
import org.fragilis.engine.DamageScale;
import org.fragilis.engine.DamageState;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.LognormalCurve;
import org.fragilis.engine.LossRatios;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.WeibullCurve;
import org.fragilis.engine.internal.Numbers;

/** Reads what annotations state outright: identity, sources, scales and curves. */
final class StatedParts {
    private StatedParts() {}

    static List<Citation> sources(AnnotatedElement element) {
        return Arrays.stream(element.getAnnotationsByType(Source.class))
                .map(source -> new Citation(
                        source.citation(),
                        source.doi().isEmpty() ? null : source.doi(),
                        source.url().isEmpty() ? null : source.url(),
                        null))
                .toList();
    }

    static Optional<DamageScale> scale(AnnotatedElement element) {
        return Optional.ofNullable(element.getAnnotation(Scale.class)).map(stated -> {
            DamageScale scale = DamageScale.of(
                    stated.name(),
                    Arrays.stream(stated.states())
                            .map(state -> new DamageState(state.name(), state.description()))
                            .toList());
            return stated.lossRatios().length == 0 ? scale : scale.withLossRatios(LossRatios.of(stated.lossRatios()));
        });
    }

    static void describe(TypologyBuilder builder, Typology identity, AnnotatedElement member, Class<?> owner) {
        builder.description(identity.description());
        for (Attribute attribute : identity.attributes()) {
            String text = attribute.value();
            boolean plain = Numbers.isNumber(text) || text.equals("true") || text.equals("false");
            builder.attribute(attribute.name(), plain ? Value.parse(text) : text);
        }
        sources(member).forEach(builder::source);
        scale(member).ifPresent(builder::scale);
        Lognormal lognormal = member.getAnnotation(Lognormal.class);
        if (lognormal != null) {
            curves(builder, measure(member, owner), lognormal.medians(), lognormal.beta(), false);
        }
        Weibull weibull = member.getAnnotation(Weibull.class);
        if (weibull != null) {
            curves(builder, measure(member, owner), weibull.alphas(), weibull.beta(), true);
        }
    }

    private static Measure measure(AnnotatedElement member, Class<?> owner) {
        Measure measure = (member.isAnnotationPresent(Measure.class) ? member : owner).getAnnotation(Measure.class);
        if (measure == null) {
            throw new InvalidInputException(
                    "its numbers have no unit; add @Measure(name = \"PGA\", unit = \"g\") or the like to it or its class");
        }
        return measure;
    }

    private static void curves(
            TypologyBuilder builder, Measure measure, double[] first, double[] betas, boolean weibull) {
        if (betas.length != 1 && betas.length != first.length) {
            throw new InvalidInputException(
                    "it has " + first.length + " states but " + betas.length + " betas; give one, or one for each");
        }
        PhysicalUnit unit = PhysicalUnit.parse(measure.unit());
        List<FragilityCurve> curves = new ArrayList<>();
        for (int k = 0; k < first.length; k++) {
            double beta = betas[Math.min(k, betas.length - 1)];
            curves.add(weibull ? new WeibullCurve(first[k], beta, unit) : new LognormalCurve(unit.of(first[k]), beta));
        }
        builder.curves(IntensityMeasure.parse(measure.name()), curves);
    }
}
