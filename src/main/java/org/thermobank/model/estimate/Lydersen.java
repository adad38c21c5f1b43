package org.thermobank.model.estimate;

import static java.util.Objects.requireNonNull;
import static org.thermobank.base.PhysicalConstants.ATMOSPHERE;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.CriticalPoint;
import org.thermobank.data.Formula;
import org.thermobank.data.Quantity;
import org.thermobank.data.Source;

/**
 * Critical constants of a molecule from its groups and its normal boiling point, by the method of Lydersen (1955):
 *
 * <pre>Tc = Tb/(0.567 + S_T - S_T²), Pc/atm = (M/(g/mol))/(0.34 + S_P)², Vc/(cm³/mol) = 40 + S_V</pre>
 *
 * <p>The acentric factor is the one with which the vapor-pressure equation of Lee and Kesler (1975) gives 1 atm at Tb.
 */
public final class Lydersen {
    /** The source of constants that this method estimates. */
    public static final Source SOURCE = new Source(
            "Lydersen 1955",
            "Lydersen, Estimation of critical properties of organic compounds, Univ. Wisconsin Coll. Eng., Eng. Exp."
                    + " Stn. Rep. 3, Madison (1955)",
            null);

    private static final int MAX_COUNT = 1000;

    /** In kg/mol: it lets a molar mass be rounded to whole g/mol, and is less than one hydrogen atom. */
    private static final double MASS_TOLERANCE = 0.6e-3;

    private final Map<Group, Integer> counts;
    private final Formula formula;

    private Lydersen(Map<Group, Integer> counts) {
        this.counts = counts;
        formula = Formula.parse(counts.entrySet().stream()
                .map(entry -> "(" + entry.getKey().formula() + ")" + entry.getValue())
                .collect(Collectors.joining()));
        // n groups in a chain or a tree share n - 1 bonds, and each ring adds one.
        double rings = sum(group -> group.neighbours() / 2.0 - 1) + 1;
        double ringGroups = sum(group -> group.isInRing() ? 1 : 0);
        if (rings != Math.rint(rings) || (ringGroups == 0 ? rings != 0 : rings < 1)) {
            throw new BadInputException("the groups add up to " + formula.hill()
                    + ", but their bonds do not join into one molecule. Count them again, and use the keys that start"
                    + " with r for the atoms of a ring.");
        }
    }

    /** Returns the table of groups. */
    public static List<Group> groups() {
        return Group.TABLE;
    }

    /**
     * Returns the method for one molecule.
     *
     * @param counts how often each group occurs, by {@link Group#key}
     * @throws BadInputException for an unknown key, an impossible count, or groups that make no molecule
     */
    public static Lydersen of(Map<String, Integer> counts) {
        Map<Group, Integer> groups = new TreeMap<>(Comparator.comparingInt(Group.TABLE::indexOf));
        counts.forEach((key, count) -> {
            Group group = Group.named(key);
            if (count < 0 || count > MAX_COUNT) {
                throw new BadInputException(
                        "the count of " + key + " must be from 0 to " + MAX_COUNT + ", not " + count + ".");
            }
            if (count > 0) {
                groups.put(group, count);
            }
        });
        if (groups.isEmpty()) {
            throw new BadInputException("an estimate needs the molecule's groups, such as CH3=2,CO=1 for acetone.");
        }
        return new Lydersen(groups);
    }

    /** Returns the formula that the groups add up to. Show it to a user who gave nothing to check it against. */
    public Formula formula() {
        return formula;
    }

    /** Returns this, or throws a {@link BadInputException} if the groups' atoms are not those of the formula. */
    public Lydersen checkFormula(String expected) {
        if (!formula.equals(Formula.parse(expected))) {
            throw new BadInputException(
                    "the groups add up to " + formula.hill() + ", not " + expected + ". Count them again.");
        }
        return this;
    }

    /** Returns the estimate from the normal boiling point in K, with the molar mass of the groups themselves. */
    public CriticalPoint estimate(double boilingPoint) {
        return estimate(boilingPoint, formula.molarMass());
    }

    /**
     * Returns the estimate. Its volume is null if a group has no increment for it.
     *
     * @param boilingPoint the normal one, K
     * @param molarMass kg/mol
     * @throws BadInputException if the molar mass is not that of the groups, or the molecule is too large for the method
     */
    public CriticalPoint estimate(double boilingPoint, double molarMass) {
        if (!(boilingPoint > 0 && Double.isFinite(boilingPoint))) {
            throw new BadInputException("the boiling point must be above 0 K, not " + Numbers.text(boilingPoint) + ".");
        }
        if (!(Math.abs(molarMass - formula.molarMass()) <= MASS_TOLERANCE)) {
            throw new BadInputException("the groups add up to " + formula.hill() + ", "
                    + Numbers.text(1e3 * formula.molarMass(), 5) + " g/mol, but the molar mass is "
                    + Numbers.text(1e3 * molarMass, 5) + " g/mol. Count them again.");
        }
        double sT = sum(Group::temperature);
        if (sT > 0.5) {
            throw new BadInputException(formula.hill() + " is too large for Lydersen's method: its S_T is "
                    + Numbers.text(sT, 3) + ", and above 0.5 the equation for Tc turns back. Use another method.");
        }
        double theta = 0.567 + sT - sT * sT;
        double atmospheres = 1e3 * molarMass / Math.pow(0.34 + sum(Group::pressure), 2);
        Double volume = counts.keySet().stream().anyMatch(group -> group.volume() == null)
                ? null
                : 1e-6 * (40 + sum(group -> requireNonNull(group.volume())));
        return new CriticalPoint(boilingPoint / theta, atmospheres * ATMOSPHERE, volume, leeKesler(theta, atmospheres));
    }

    /** Returns {@link #estimate(double, double)} as critical constants to store, with the inputs in their note. */
    public ConstantSet constants(double boilingPoint, double molarMass) {
        CriticalPoint estimate = estimate(boilingPoint, molarMass);
        Map<Quantity, Double> amounts = new EnumMap<>(Quantity.class);
        amounts.put(Quantity.TC, estimate.temperature());
        amounts.put(Quantity.PC, estimate.pressure());
        amounts.put(Quantity.OMEGA, requireNonNull(estimate.acentricFactor()));
        if (estimate.volume() != null) {
            amounts.put(Quantity.VC, estimate.volume());
        }
        String groups = counts.entrySet().stream()
                .map(entry -> entry.getKey().key() + "=" + entry.getValue())
                .collect(Collectors.joining(","));
        return new ConstantSet(
                ConstantKind.CRITICAL,
                amounts,
                SOURCE,
                "estimated by Lydersen's groups; omega by Lee and Kesler",
                "from Tb = " + Numbers.text(boilingPoint) + " K, M = " + Numbers.text(1e3 * molarMass) + " g/mol and "
                        + groups);
    }

    private double sum(ToDoubleFunction<Group> increment) {
        return counts.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * increment.applyAsDouble(entry.getKey()))
                .sum();
    }

    /** Takes Tb/Tc, and Pc in atm. */
    private static double leeKesler(double theta, double atmospheres) {
        double simple = 5.92714 - 6.09648 / theta - 1.28862 * Math.log(theta) + 0.169347 * Math.pow(theta, 6);
        double correction = 15.2518 - 15.6875 / theta - 13.4721 * Math.log(theta) + 0.43577 * Math.pow(theta, 6);
        return (-Math.log(atmospheres) - simple) / correction;
    }
}
