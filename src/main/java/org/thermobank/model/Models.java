package org.thermobank.model;

import java.util.List;
import org.thermobank.data.BadInputException;
import org.thermobank.modelling.ModelRegistry;

/** Every model that a bank can fit. */
public final class Models {
    private Models() {}

    /** Returns all models. */
    public static List<Model> all() {
        return List.copyOf(ModelRegistry.all());
    }

    /** Returns the model of this name, or throws a {@link BadInputException} that lists the likely ones. */
    public static Model named(String name) {
        return ModelRegistry.named(name);
    }
}
