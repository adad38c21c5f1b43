package org.thermobank.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.thermobank.data.Prediction;

/** Predictions between or beyond two isotherms, on the line through their logarithms. */
final class IsothermBlend {
    private IsothermBlend() {}

    /** Returns the blend for a system of so many components. The weight is 0 at the near isotherm, and 1 at the far one. */
    static List<Prediction> of(List<Prediction> near, List<Prediction> far, double weight, int components) {
        List<Prediction> blended = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            blended.add(blend(near.get(i), far.get(i), weight));
        }
        List<Prediction> fractions = blended.stream().filter(Margin::isFraction).toList();
        if (fractions.stream().anyMatch(one -> one.value() == null)) {
            return blended;
        }
        double sum = fractions.stream().mapToDouble(Prediction::orElseThrow).sum();
        if (fractions.size() == components) {
            blended.replaceAll(one -> Margin.isFraction(one) ? scaled(one, fractions, sum) : one);
        } else if (sum >= 1) {
            blended.replaceAll(one -> Prediction.none(
                            one.quantity(), one.unit(), "the line through the isotherms gives mole fractions above 1")
                    .flagged(one.flagKinds()));
        }
        return blended;
    }

    /** The fractions of a phase err in opposite directions, so their uncertainties add in the derivative of y/sum. */
    private static Prediction scaled(Prediction fraction, List<Prediction> all, double sum) {
        double y = fraction.orElseThrow() / sum;
        Double own = fraction.uncertainty();
        double total = all.stream()
                .mapToDouble(one -> Objects.requireNonNullElse(one.uncertainty(), 0.0))
                .sum();
        return fraction.withValue(y, own == null ? null : ((1 - y) * own + y * (total - own)) / sum);
    }

    private static Prediction blend(Prediction near, Prediction far, double weight) {
        Double a = near.value();
        Double b = far.value();
        if (a == null || b == null) {
            return near.withValue(null, null).flagged(far.flagKinds());
        }
        boolean logarithmic = a > 0 && b > 0;
        double value = logarithmic ? a * Math.pow(b / a, weight) : a + weight * (b - a);
        Double ua = near.uncertainty();
        Double ub = far.uncertainty();
        Double uncertainty = ua == null || ub == null
                ? null
                : Math.hypot(
                        (1 - weight) * ua * (logarithmic ? value / a : 1), weight * ub * (logarithmic ? value / b : 1));
        return near.withValue(value, uncertainty).flagged(far.flagKinds());
    }
}
