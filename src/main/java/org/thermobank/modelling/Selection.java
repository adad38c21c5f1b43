package org.thermobank.modelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Point;

/**
 * The points of one fit.
 *
 * @param isotherm null for a fit over all temperatures
 * @param points all that the result depends on and no others, each once, with helpers such as densities
 */
public record Selection(@Nullable Isotherm isotherm, List<Point> points) {
    /** Copies the list. */
    public Selection {
        points = List.copyOf(points);
    }

    /** Returns the points as one selection, or as one for each isotherm from the coldest; none if there are no points. */
    public static List<Selection> of(List<Point> points, boolean perIsotherm) {
        if (!perIsotherm) {
            return points.isEmpty() ? List.of() : List.of(new Selection(null, points));
        }
        List<Point> sorted = points.stream()
                .sorted(Comparator.comparingDouble(Point::temperature))
                .toList();
        List<Selection> selections = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size()
                    || !Isotherm.sameTemperature(
                            sorted.get(start).temperature(), sorted.get(end).temperature())) {
                double median = sorted.get((start + end - 1) / 2).temperature();
                selections.add(new Selection(new Isotherm(median, null), sorted.subList(start, end)));
                start = end;
            }
        }
        return selections;
    }
}
