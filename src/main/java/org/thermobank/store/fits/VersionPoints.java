package org.thermobank.store.fits;

import java.util.List;
import org.thermobank.data.Point;
import org.thermobank.data.Residual;

/**
 * What a version saw of the data.
 *
 * @param points every point that it depends on, helpers too, in the order in which it took them
 * @param residuals the quantities that it was fitted to, beside the model's values
 */
public record VersionPoints(List<Point> points, List<Residual> residuals) {
    /** Those of published parameters. */
    public static final VersionPoints NONE = new VersionPoints(List.of(), List.of());
}
