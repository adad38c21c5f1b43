package org.thermobank.modelling.pvt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermobank.data.Constant;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.data.Species;
import org.thermobank.data.UncertaintyKind;
import org.thermobank.model.Equation;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Notebook;

/** Argon and isopentane with the parameters that Martin prints. */
final class MartinsFluids {
    private MartinsFluids() {}

    static Parameters martin(String name) {
        return new Parameters(Notebook.published("martin").stream()
                .filter(fit -> fit.components().contains(name))
                .findFirst()
                .orElseThrow()
                .parameters());
    }

    /** Returns Ishikawa-Chung-Lu coefficients that do not vary with temperature. */
    static Parameters icl(double a, double b) {
        return new Parameters(
                Map.of("a0", a, "a1", 0.0, "a2", 0.0, "a3", 0.0, "b0", b, "b1", 0.0, "b2", 0.0, "b3", 0.0));
    }

    /** Returns a model with the published parameters, or for the ICL equation those of Eqs. 2 and 3. */
    static Equation equation(String model, String name) {
        Parameters parameters = switch (model) {
            case "martin" -> martin(name);
            case "icl" -> icl(0.467123, 0.108762);
            default -> Parameters.NONE;
        };
        // Without its melting point, so that the equation can be followed unflagged to any temperature.
        Map<Quantity, Constant> constants = new HashMap<>(Notebook.species(name).constants());
        constants.remove(Quantity.MELTING_POINT);
        return ModelRegistry.named("volume." + model).equation(List.of(new Species(name, constants)), parameters);
    }

    /** Returns a made-up point of argon. */
    static Point madeUp(Property property, String phase, double temperature, Double pressure, double value) {
        Series series = new Series(
                new Source("made up"),
                List.of("argon"),
                property,
                null,
                phase,
                UncertaintyKind.STANDARD,
                List.of(),
                null);
        return new Point(0, 0, series, new Measurement(temperature, pressure, List.of(), value));
    }
}
