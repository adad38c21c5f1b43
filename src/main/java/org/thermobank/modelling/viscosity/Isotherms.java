package org.thermobank.modelling.viscosity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Point;
import org.thermobank.modelling.Selection;

/** Sorts points into isotherms that are each at one pressure too. */
final class Isotherms {
    private Isotherms() {}

    /** Returns the ambient isotherms from the coldest, then the others by temperature and pressure. */
    static List<Selection> of(List<Point> points) {
        Map<Boolean, List<Point>> ambient = points.stream()
                .collect(Collectors.partitioningBy(
                        point -> Isotherm.unlessAmbient(point.measurement().pressure()) == null));
        List<Selection> isotherms = new ArrayList<>(Selection.of(requireNonNull(ambient.get(true)), true));
        for (Selection isotherm : Selection.of(requireNonNull(ambient.get(false)), true)) {
            List<Point> rest = isotherm.points().stream()
                    .sorted(Comparator.comparingDouble(Point::pressure))
                    .toList();
            while (!rest.isEmpty()) {
                double lowest = rest.get(0).pressure();
                List<Point> isobar = rest.stream()
                        .takeWhile(point -> Isotherm.samePressure(lowest, point.pressure()))
                        .toList();
                isotherms.add(new Selection(
                        new Isotherm(median(isobar, Point::temperature), median(isobar, Point::pressure)), isobar));
                rest = rest.subList(isobar.size(), rest.size());
            }
        }
        return isotherms;
    }

    private static double median(List<Point> points, ToDoubleFunction<Point> variable) {
        return points.stream().mapToDouble(variable).sorted().toArray()[(points.size() - 1) / 2];
    }
}
