package org.thermobank.format.table.sheet;

import java.util.function.Supplier;
import org.thermobank.data.BadInputException;

/** An error that names its place already, so that the work around it adds no second one. */
public final class PlacedException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public PlacedException(String place, BadInputException cause) {
        super(place + ": " + cause.getMessage(), cause);
    }

    /** Does work whose errors belong to a place, unless they name another. */
    public static <T> T call(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (PlacedException e) {
            throw e;
        } catch (BadInputException e) {
            throw new PlacedException(place, e);
        }
    }

    public static void run(String place, Runnable work) {
        call(place, () -> {
            work.run();
            return place;
        });
    }
}
