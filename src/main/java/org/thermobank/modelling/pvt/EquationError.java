package org.thermobank.modelling.pvt;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.model.pvt.PvtCurve;
import org.thermobank.modelling.Allowance;

/**
 * How far an equation of state is from real fluids, as 95% half-widths in the logarithm.
 *
 * @param dense that of a liquid's volume. A gas has a share of it, by how far it is from ideal
 * @param nearCritical that of the vapor pressure, which it reaches at ln(Pc/P) = 1
 * @param farBelow what each unit of the square of ln(Pc/P) adds to that
 */
public record EquationError(double dense, double nearCritical, double farBelow) {
    /** From this packing b/V on, a fluid counts as dense even where its compressibility factor passes through 1. */
    private static final double DENSE_PACKING = 0.5;

    /** Returns the allowances of an equation for these species, given its curve at any state. */
    public Allowance.Rule rule(List<Species> species, Function<State, PvtCurve> curves) {
        return (state, prediction) -> {
            PvtCurve curve = curves.apply(state);
            double value = prediction.orElseThrow();
            Double volume = state.volume();
            if (volume != null) {
                // The error is the volume's, and a liquid's pressure is very sensitive to it.
                return new Allowance(
                        Math.max(1, Math.abs(curve.slope(volume) * volume / value)), ofVolume(curve, volume));
            }
            Branches branches = Branches.of(curve).orElseThrow();
            Double pressure = state.pressure();
            if (pressure != null) {
                return new Allowance(1, ofVolume(curve, branches.stableVolume(pressure)));
            }
            Saturation saturation = branches.saturation();
            double depth = Math.abs(Math.log(saturation.pressure()
                    / Objects.requireNonNullElse(species.get(0).find(Quantity.PC), saturation.pressure() * Math.E)));
            double ofPressure = nearCritical * Math.min(depth, 1) + farBelow * depth * depth;
            if (prediction.quantity().equals(Property.VAPOR_PRESSURE.name())) {
                return new Allowance(1, ofPressure);
            }
            return new Allowance(
                    1, Math.hypot(ofVolume(curve, value), value == saturation.liquidVolume() ? 0 : ofPressure));
        };
    }

    private double ofVolume(PvtCurve curve, double volume) {
        double z = curve.pressure(volume) * volume / (PvtCurve.R * curve.temperature());
        return dense * Math.min(1, Math.max(Math.abs(1 - z), curve.minVolume() / volume / DENSE_PACKING));
    }
}
