package org.thermobank.report.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thermobank.data.Phases;
import org.thermobank.data.Point;
import org.thermobank.data.Series;
import org.thermobank.data.Variable;
import org.thermobank.job.answering.Dossier;

/** Finds the measured vapor compositions of a binary, which make the y of a P-x-y figure. */
final class Vapors {
    private Vapors() {}

    /** A boiling liquid, as two data sets of one source both name it. */
    private record Liquid(String source, double temperature, String component, float fraction) {}

    /** Returns the vapors over these boiling liquids: those that a source gives at the same temperature and liquid or pressure. */
    static List<Sample> beside(List<Sample> liquids, List<Point> points) {
        Map<Liquid, Sample> byComposition = new HashMap<>();
        Map<List<Object>, Sample> byPressure = new HashMap<>();
        for (Sample liquid : liquids) {
            double temperature = liquid.at().temperature();
            liquid.at()
                    .fractions()
                    .forEach((name, x) ->
                            byComposition.put(new Liquid(liquid.source(), temperature, name, x.floatValue()), liquid));
            byPressure.put(List.of(liquid.source(), temperature, liquid.value()), liquid);
        }
        List<Sample> vapors = new ArrayList<>();
        for (Point point : points) {
            if (Dossier.isVaporComposition(point.series())
                    && point.measurement().temperature() != null) {
                Optional<Sample> liquid = point.hasPressure()
                        ? Optional.ofNullable(byPressure.get(
                                List.<Object>of(point.series().source().key(), point.temperature(), point.pressure())))
                        : liquidOf(point).map(byComposition::get);
                liquid.ifPresent(found -> vapors.add(vapor(point, found.value())));
            }
        }
        return vapors;
    }

    private static Optional<Liquid> liquidOf(Point point) {
        Series series = point.series();
        for (int i = 0; i < series.variables().size(); i++) {
            Variable variable = series.variables().get(i);
            Integer component = variable.component();
            if (variable.name().equals("mole fraction")
                    && component != null
                    && Phases.LIQUID.equals(variable.phase())) {
                return Optional.of(new Liquid(
                        series.source().key(),
                        point.temperature(),
                        series.components().get(component),
                        point.measurement().variables().get(i).floatValue()));
            }
        }
        return Optional.empty();
    }

    private static Sample vapor(Point point, double pressure) {
        Map<String, Double> fractions = new HashMap<>();
        point.series()
                .components()
                .forEach(name -> fractions.put(name, name.equals(point.subject()) ? point.value() : 1 - point.value()));
        return new Sample(
                List.of(point),
                new Conditions(point.temperature(), null, fractions, Phases.SATURATED_VAPOR),
                pressure,
                true);
    }
}
