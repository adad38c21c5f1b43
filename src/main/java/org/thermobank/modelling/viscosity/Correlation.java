package org.thermobank.modelling.viscosity;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.model.Parameters;

/**
 * A mixing law for a fixed number of components. The logarithm of the viscosity is linear in the logarithms of the pure
 * viscosities, and in the coefficients or their logarithms.
 */
sealed interface Correlation permits McAllister, ExcessSeries {
    /** Returns the number of components. */
    int size();

    /** Returns the names of the parameters other than the pure viscosities. */
    List<String> coefficients();

    /** Tells whether the coefficients are viscosities themselves, and so enter by their logarithms. */
    boolean coefficientsAreViscosities();

    /** Tells whether the molar masses enter. */
    boolean usesMolarMass();

    /**
     * Returns the logarithm of the mixture's viscosity.
     *
     * @param x mole fractions
     * @param m molar masses; empty where they do not enter
     * @param p the pure viscosities, then the coefficients
     */
    double ln(double[] x, double[] m, double[] p);

    /** Returns those coefficients that are given, for the order that {@link Model#reorder} describes. */
    Map<String, Double> reorder(Parameters parameters, List<Integer> order);

    /** Returns the names of the pure viscosities, then of the coefficients. */
    default List<String> names(ViscosityKind kind) {
        return Stream.concat(IntStream.range(0, size()).mapToObj(kind::end), coefficients().stream())
                .toList();
    }

    /** Tells whether the parameter at this position of {@link #names} is a viscosity. */
    default boolean isViscosity(int parameter) {
        return parameter < size() || coefficientsAreViscosities();
    }

    /** Returns the molar masses for {@link #ln}. */
    default double[] molarMasses(List<Species> species) {
        return species.stream()
                .filter(component -> usesMolarMass())
                .mapToDouble(component -> component.get(Quantity.MOLAR_MASS))
                .toArray();
    }
}
