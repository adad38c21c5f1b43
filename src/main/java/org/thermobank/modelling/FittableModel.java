package org.thermobank.modelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thermobank.data.Interval;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.ValidRange;
import org.thermobank.data.Version;
import org.thermobank.model.Model;
import org.thermobank.model.Parameters;

/** A model, and how it meets data. The rest of the program knows models only through this interface. */
public interface FittableModel extends Model {
    /**
     * Chooses the points of each fit for a system: one selection, or one for each isotherm.
     */
    List<Selection> select(List<String> components, PointSource source, boolean perIsotherm);

    /**
     * States the regression for one selection.
     *
     * @throws TooFewPointsException if the points cannot determine the parameters, saying what is missing
     */
    Problem problem(FitInputs inputs);

    /** Returns the fits that a system of this size builds on. An isothermal fit builds on isothermal ones. */
    default List<Dependency.OnFit> parentFits(int size) {
        return List.of();
    }

    /** Returns all that a system of this size builds on: those fits, and the constants of each component. */
    default List<Dependency> dependencies(int size) {
        List<Dependency> all = new ArrayList<>(parentFits(size));
        for (int member = 0; member < size; member++) {
            for (Quantity quantity : constants(member, size)) {
                all.add(new Dependency.OnProperty(quantity, member));
            }
        }
        return all;
    }

    /** Returns the quantities that {@link #asConstants} gives, on which other fits may build. */
    default List<Quantity> makes() {
        return List.of();
    }

    /** Tells whether its problems read the points' variables, such as y. Its versions then record those too. */
    default boolean readsVariables() {
        return false;
    }

    /** Returns what the model knows of the errors of its {@link #equation} with these arguments. */
    default Allowance.Rule allowances(List<Species> species, Parameters parameters) {
        return (state, prediction) -> Allowance.NONE;
    }

    /** Tells whether its own error still holds where the data leave a parameter free, as when physics confines what that can do. */
    default boolean isConfined() {
        return false;
    }

    /** Says why the model cannot describe a system, as a version of it shows; mostly nothing. */
    default List<String> shortcomings(Version version) {
        return List.of();
    }

    /** Returns the measurements of a system that test its predictions. */
    default List<Probe> probes(List<Species> species, PointSource source) {
        List<String> names = species.stream().map(Species::name).toList();
        return select(names, source, false).stream()
                .flatMap(selection -> selection.points().stream())
                .filter(point -> info().properties().contains(point.property())
                        && point.series().components().size() == names.size())
                .map(point -> Probe.of(point, names))
                .toList();
    }

    /** Tells whether it can be fitted, or has published parameters only. */
    default boolean isFittable() {
        return true;
    }

    /** Tells whether evaluating a system fits this model to it. */
    default boolean isEvaluated() {
        return false;
    }

    /** Returns where a fit holds, given what its data cover. */
    default ValidRange covered(ValidRange data) {
        return data;
    }

    /** Returns the constants that a version amounts to: some of those that the model {@link #makes}. */
    default Map<Quantity, Double> constantsOf(Version version) {
        Interval temperatures = version.result().range().temperatures();
        return temperatures == null ? Map.of() : asConstants(Lineage.stored(version), temperatures);
    }
}
