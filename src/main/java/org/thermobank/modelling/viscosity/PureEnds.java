package org.thermobank.modelling.viscosity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.thermobank.base.Numbers;
import org.thermobank.data.Species;
import org.thermobank.model.Parameters;

/**
 * The pure viscosities that a fit takes as given.
 *
 * @param values by the names of {@link ViscosityKind#end}; one that nobody measured is missing
 * @param notes where those that were averaged disagree
 */
record PureEnds(Parameters values, List<String> notes) {
    /** The spread beyond which two values disagree: twice the 1% that a viscometer is usually good for. */
    private static final double AGREEMENT = 0.02;

    /** Returns each end as the mean over the sources that measured it, or for a robust fit as their median. */
    static PureEnds measured(IsothermData data, List<Species> species, boolean robust) {
        List<MeasuredViscosity> readings = data.readings();
        return averaged(
                data.kind(),
                species,
                robust,
                i -> readings.stream()
                        .filter(reading -> LiquidPoints.isPure(
                                reading.point(), species.get(i).name()))
                        .collect(Collectors.groupingBy(
                                reading -> reading.point().series().source().key(),
                                TreeMap::new,
                                Collectors.averagingDouble(reading -> reading.as(data.kind(), species)))));
    }

    /** Returns each end of a ternary as the mean over the two binary fits that share it. */
    static PureEnds inherited(Parameters binaries, List<Species> species) {
        return averaged(ViscosityKind.KINEMATIC, species, false, i -> {
            Map<String, Double> byFit = new TreeMap<>();
            for (int other = 0; other < species.size(); other++) {
                if (other != i) {
                    byFit.put("the fit with " + species.get(other).name(), binaries.get(inheritedName(i, other)));
                }
            }
            return byFit;
        });
    }

    /** Returns what a ternary calls a component's viscosity in its binary fit with another, such as nu1_with3. */
    static String inheritedName(int component, int other) {
        return ViscosityKind.KINEMATIC.end(component) + "_with" + (other + 1);
    }

    private static PureEnds averaged(
            ViscosityKind kind, List<Species> species, boolean robust, IntFunction<Map<String, Double>> byOrigin) {
        Map<String, Double> ends = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < species.size(); i++) {
            Map<String, Double> values = byOrigin.apply(i);
            if (values.isEmpty()) {
                continue;
            }
            double[] numbers =
                    values.values().stream().mapToDouble(Double::doubleValue).toArray();
            DoubleSummaryStatistics range = Arrays.stream(numbers).summaryStatistics();
            ends.put(kind.end(i), robust ? new Median().evaluate(numbers) : range.getAverage());
            double spread = range.getMax() / range.getMin() - 1;
            if (spread > AGREEMENT) {
                String listed = values.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + Numbers.text(entry.getValue(), 4))
                        .collect(Collectors.joining("; "));
                notes.add("the values for pure " + species.get(i).name() + " disagree by "
                        + Numbers.text(100 * spread, 2) + "% (" + listed + " "
                        + kind.property().unit() + "), and " + kind.end(i) + " is their "
                        + (robust ? "median" : "mean"));
            }
        }
        return new PureEnds(new Parameters(ends), notes);
    }
}
