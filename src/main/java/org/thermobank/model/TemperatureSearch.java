package org.thermobank.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.thermobank.base.Numbers;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Interval;
import org.thermobank.data.Prediction;

/**
 * Finds where a predicted pressure, which rises with the temperature, has a given value.
 *
 * @param bare the pressure alone
 * @param full all predictions with their intervals and flags, the pressure first
 */
record TemperatureSearch(DoubleFunction<Prediction> bare, DoubleFunction<List<Prediction>> full) {
    private static final String QUANTITY = "temperature";

    /** In K. */
    private static final Interval SEARCHED = new Interval(0.5, 1e4);

    private static final double STEP = 1.05;
    private static final int HALVINGS = 50;

    /** Returns the temperature, and then the other predictions there. */
    List<Prediction> at(double pressure, double start) {
        double temperature = solve(pressure, start);
        if (Double.isNaN(temperature)) {
            return List.of(Prediction.none(
                    QUANTITY, "K", "the model reaches " + Numbers.text(pressure / 1e5) + " bar at no temperature"));
        }
        List<Prediction> all = new ArrayList<>(full.apply(temperature));
        Prediction own = all.get(0);
        double cooler = temperature * (1 - 1e-5);
        double kelvinsPerLog = (temperature - cooler) / Math.log(pressure / value(cooler));
        Double uncertainty = own.uncertainty();
        Interval interval = own.interval();
        boolean rising = kelvinsPerLog > 0;
        all.set(
                0,
                new Prediction(
                                QUANTITY,
                                temperature,
                                "K",
                                uncertainty == null || !rising ? null : uncertainty / pressure * kelvinsPerLog,
                                own.flags(),
                                own.flagKinds(),
                                interval == null || !rising
                                        ? null
                                        : new Interval(
                                                temperature
                                                        * Math.pow(
                                                                pressure / interval.max(), kelvinsPerLog / temperature),
                                                temperature
                                                        * Math.pow(
                                                                pressure / interval.min(),
                                                                kelvinsPerLog / temperature)))
                        .flagged(
                                FlagKind.NO_INTERVAL,
                                rising
                                        ? List.of()
                                        : List.of(
                                                "no interval: the pressure does not rise with the temperature here")));
        return List.copyOf(all);
    }

    private double value(double temperature) {
        return Objects.requireNonNullElse(bare.apply(temperature).value(), Double.NaN);
    }

    /** Walks from a temperature that has a value until it passes the pressure or the curve's end, and then bisects. NaN if it was the end. */
    private double solve(double pressure, double start) {
        double near = DoubleStream.iterate(1, factor -> factor < 1e4, factor -> factor * STEP)
                .flatMap(factor -> DoubleStream.of(start / factor, start * factor))
                .filter(temperature -> SEARCHED.contains(temperature, 0) && value(temperature) > 0)
                .findFirst()
                .orElse(Double.NaN);
        if (Double.isNaN(near)) {
            return near;
        }
        boolean up = value(near) < pressure;
        DoublePredicate shortOf = temperature -> up ? value(temperature) < pressure : value(temperature) >= pressure;
        double far = near;
        while (SEARCHED.contains(far, 0) && shortOf.test(far)) {
            near = far;
            far = up ? far * STEP : far / STEP;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (near + far) / 2;
            if (shortOf.test(middle)) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return Math.abs(value(near) / pressure - 1) < 1e-6 ? near : Double.NaN;
    }
}
