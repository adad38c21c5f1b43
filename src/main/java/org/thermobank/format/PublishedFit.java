package org.thermobank.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Interval;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Source;

/**
 * Parameters as a paper prints them, on their way into a bank.
 *
 * @param components names, in the order to which the parameters refer
 * @param objective what the authors minimised, where they say
 * @param isotherm null for parameters that hold at all temperatures
 * @param parameters by name, in SI units; empty where a paper prints only its deviation
 * @param constantsSource the key of the source whose constants the parameters hold with
 * @param points how many the authors fitted
 * @param aadPercent their average absolute deviation
 * @param aadByComponent the same for each solute, by position from 0
 * @param temperatures the range of their data, K
 * @param pressures the range of their data, Pa
 * @param unusable why predictions must refuse these parameters
 * @param note a correction with the printed value, or a remark
 * @param papers those whose data were fitted, each by its DOI or else its key
 */
public record PublishedFit(
        Source source,
        String model,
        List<String> components,
        FitOptions.@Nullable Objective objective,
        @Nullable Isotherm isotherm,
        Map<String, Double> parameters,
        String constantsSource,
        @Nullable Integer points,
        @Nullable Double aadPercent,
        Map<Integer, Double> aadByComponent,
        @Nullable Interval temperatures,
        @Nullable Interval pressures,
        @Nullable String unusable,
        @Nullable String note,
        List<String> papers) {
    /** Copies the collections. */
    public PublishedFit {
        components = List.copyOf(components);
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        aadByComponent = Map.copyOf(aadByComponent);
        papers = papers.stream().distinct().sorted().toList();
    }
}
