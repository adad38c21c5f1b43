package org.thermobank.modelling.pvt;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Prediction;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.model.Parameters;
import org.thermobank.model.cubic.Cubic;
import org.thermobank.model.pvt.PvtCurve;

/** What an equation of state predicts at a state, with the flags that belong to it. */
public final class PvtPredictions {
    private static final String VOLUME = Property.MOLAR_VOLUME.unit();

    /** Two vapor pressures that differ by more than this factor cannot both be right. */
    private static final double DOUBT = 1.1;

    private PvtPredictions() {}

    /**
     * Returns, given a pressure, the stable molar volume, and the density if the molar masses are known; given a
     * volume, the pressure; given neither, a pure fluid's vapor pressure and saturated volumes.
     *
     * @param curve the equation at the state's temperature and composition
     * @throws BadInputException if a mixture has neither a pressure nor a volume
     */
    public static List<Prediction> at(State state, PvtCurve curve, List<Species> species) {
        double[] x = state.requireFractions(species.size());
        boolean pure = Arrays.stream(x).filter(fraction -> fraction > 0).count() == 1;
        Branches branches = Branches.of(curve).orElse(null);
        Double volume = state.volume();
        List<Prediction> predictions;
        if (volume != null) {
            predictions = List.of(pressure(branches, volume));
        } else if (state.pressure() != null || species.size() > 1) {
            predictions = withDensity(volume(branches, state.requirePressure(), pure), species, x);
        } else {
            predictions = saturation(branches, species.get(0), state.temperature());
        }
        Map<String, FlagKind> flags = new LinkedHashMap<>();
        if (species.size() == 1 && volume == null && branches != null) {
            doubt(branches, species.get(0), state.pressure())
                    .ifPresent(
                            doubt -> flags.put(doubt, state.pressure() == null ? FlagKind.POOR_MODEL : FlagKind.PHASE));
        }
        if (isFrozen(state.temperature(), species, x)) {
            flags.put("below the melting point: the fluid may be solid", FlagKind.PHASE);
        }
        return predictions.stream().map(prediction -> prediction.flagged(flags)).toList();
    }

    /**
     * A poor vapor pressure makes a gas of a liquid, or the reverse, which is the largest error that an equation can
     * make. The Peng-Robinson equation, whose alpha was fitted to vapor pressures, gives a second opinion.
     */
    private static Optional<String> doubt(Branches branches, Species fluid, @Nullable Double pressure) {
        double temperature = branches.curve().temperature();
        if (!fluid.constants().keySet().containsAll(Cubic.PR.constants())
                || temperature >= fluid.get(Quantity.TC)
                || !branches.hasLoop()) {
            return Optional.empty();
        }
        double own = branches.saturation().pressure();
        double other = Branches.of(new ClassicCubicModel(Cubic.PR)
                        .form(fluid, Parameters.NONE)
                        .at(temperature, 1))
                .map(second -> second.saturation().pressure())
                .orElse(Double.NaN);
        boolean differ = own > DOUBT * other || other > DOUBT * own;
        if (!differ || (pressure != null && (pressure > own) == (pressure > other))) {
            return Optional.empty();
        }
        return Optional.of((pressure == null ? "doubtful" : "may be the wrong phase")
                + ": this equation's vapor pressure is " + Numbers.text(own / 1e5, 3) + " bar, Peng-Robinson's "
                + Numbers.text(other / 1e5, 3) + " bar");
    }

    private static List<Prediction> noSaturation(String reason) {
        return saturation(new Saturation(Double.NaN, Double.NaN, Double.NaN)).stream()
                .map(one -> Prediction.none(one.quantity(), one.unit(), reason))
                .toList();
    }

    private static Prediction pressure(@Nullable Branches branches, double volume) {
        if (branches == null) {
            return noFluid("pressure", "Pa");
        }
        PvtCurve curve = branches.curve();
        if (volume <= curve.minVolume()) {
            return Prediction.none(
                    "pressure",
                    "Pa",
                    "the equation needs a volume above " + Numbers.text(curve.minVolume() * 1e6) + " cm3/mol");
        }
        Prediction pressure = Prediction.of("pressure", curve.pressure(volume), "Pa");
        Saturation saturation = branches.saturation();
        // Rounding must not put a saturated volume, given back, inside the dome.
        boolean outside =
                volume <= saturation.liquidVolume() * (1 + 1e-9) || volume >= saturation.vaporVolume() * (1 - 1e-9);
        if (outside) {
            return pressure;
        }
        return pressure.flagged(
                FlagKind.PHASE,
                List.of("two-phase volume: this is the pressure of "
                        + (curve.slope(volume) > 0 ? "an unstable" : "a metastable") + " single phase"));
    }

    private static Prediction volume(@Nullable Branches branches, double pressure, boolean pure) {
        String name = Property.MOLAR_VOLUME.name();
        if (branches == null) {
            return noFluid(name, VOLUME);
        }
        Prediction volume = Prediction.of(name, branches.stableVolume(pressure), VOLUME);
        return !pure && branches.hasTwoVolumes(pressure)
                ? volume.flagged(
                        FlagKind.PHASE, List.of("the mixture may split into two phases: this is the volume of one"))
                : volume;
    }

    private static List<Prediction> withDensity(Prediction volume, List<Species> species, double[] x) {
        double molarMass = 0;
        for (int i = 0; i < x.length; i++) {
            Double mass = species.get(i).find(Quantity.MOLAR_MASS);
            if (mass == null) {
                return List.of(volume);
            }
            molarMass += x[i] * mass;
        }
        return List.of(volume, volume.reciprocal(Property.DENSITY.name(), molarMass, Property.DENSITY.unit()));
    }

    private static List<Prediction> saturation(@Nullable Branches branches, Species fluid, double temperature) {
        Double tc = fluid.find(Quantity.TC);
        if (tc != null && temperature >= tc) {
            return noSaturation("no saturation at or above the critical temperature, " + Numbers.text(tc) + " K");
        }
        if (branches == null || !branches.hasLoop()) {
            return noSaturation("the equation has no two phases at this temperature");
        }
        return saturation(branches.saturation());
    }

    private static List<Prediction> saturation(Saturation saturation) {
        return List.of(
                Prediction.of(Property.VAPOR_PRESSURE.name(), saturation.pressure(), "Pa"),
                Prediction.of("saturated liquid volume", saturation.liquidVolume(), VOLUME),
                Prediction.of("saturated vapor volume", saturation.vaporVolume(), VOLUME));
    }

    private static Prediction noFluid(String quantity, String unit) {
        return Prediction.none(quantity, unit, "the equation describes no fluid at this temperature");
    }

    private static boolean isFrozen(double temperature, List<Species> species, double[] x) {
        return IntStream.range(0, x.length).filter(i -> x[i] > 0).allMatch(i -> {
            Double melting = species.get(i).find(Quantity.MELTING_POINT);
            return melting != null && temperature < melting;
        });
    }
}
