package org.thermobank.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a bank holds on exactly one mixture.
 *
 * @param components their names, in the order in which the views have the system
 * @param measured by property, and then by source
 * @param parameters the fits and published records that can answer
 */
public record SystemOverview(List<String> components, List<Measured> measured, List<ParameterSource> parameters) {

    /** Copies the lists. */
    public SystemOverview {
        components = List.copyOf(components);
        measured = List.copyOf(measured);
        parameters = List.copyOf(parameters);
    }

    /**
     * What one source has measured of one property.
     *
     * @param points how many values, excluded ones too
     * @param excluded how many of those are kept out of fits
     */
    public record Measured(Property property, Source source, int points, int excluded, ValidRange range) {}

    /**
     * The parameters of one model, over all their isotherms.
     *
     * @param components in the order in which to ask for them
     * @param properties what {@code get} can take from them; none if they serve only the model's predictor
     * @param ofPairs whether the versions are those of the system's pairs, from which the model predicts it
     * @param points how many they were fitted to, if that is known
     */
    public record ParameterSource(
            List<String> components,
            List<Property> properties,
            Provenance provenance,
            boolean ofPairs,
            @Nullable Integer points,
            ValidRange range) {

        /** Copies the lists. */
        public ParameterSource {
            components = List.copyOf(components);
            properties = List.copyOf(properties);
        }
    }
}
