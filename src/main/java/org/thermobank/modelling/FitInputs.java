package org.thermobank.modelling;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.thermobank.data.Fit;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Species;
import org.thermobank.data.Version;
import org.thermobank.model.Parameters;

/**
 * All that a version is made from. A fit is stale when today's differ from those that its current version records.
 *
 * @param species the components in the system's order, with the constants that the model asked for
 * @param points those of one {@link Selection}, sorted by content
 * @param inherited the parameters of the versions that it builds on, renamed as each {@link Dependency.OnFit} says
 * @param parents those versions
 */
public record FitInputs(
        List<Species> species, List<Point> points, Parameters inherited, FitOptions options, List<Version> parents) {
    /** Copies the lists. */
    public FitInputs {
        species = List.copyOf(species);
        points = List.copyOf(points);
        parents = List.copyOf(parents);
    }

    /** Makes the inputs of a fit outside a bank, whose inherited parameters have no versions. */
    public FitInputs(List<Species> species, List<Point> points, Parameters inherited, FitOptions options) {
        this(species, points, inherited, options, List.of());
    }

    /** Returns a model's inputs. The points lose their variables unless it reads them, so that it uses none unrecorded. */
    public static FitInputs of(
            FittableModel model, FitOptions options, List<Species> species, List<Point> points, List<Version> parents) {
        return new FitInputs(
                species,
                model.readsVariables()
                        ? points
                        : points.stream().map(FitInputs::withoutVariables).toList(),
                Lineage.inherited(model, species.stream().map(Species::name).toList(), parents),
                options,
                parents);
    }

    /** Returns the inputs that a version records, given the points as it saw them. */
    public static FitInputs recorded(Version version, List<Point> points) {
        Fit fit = version.fit();
        FitOptions options = new FitOptions(
                requireNonNull(fit.objective()),
                Objects.requireNonNullElse(fit.fugacityAt(), FitOptions.FugacityAt.SOLVED),
                fit.isotherm() != null,
                fit.weighted(),
                fit.source());
        return of(ModelRegistry.named(fit.model()), options, version.species(), points, version.parents());
    }

    /** Returns the components' names. */
    public List<String> names() {
        return species.stream().map(Species::name).toList();
    }

    private static Point withoutVariables(Point point) {
        Measurement m = point.measurement();
        if (m.variables().isEmpty()) {
            return point;
        }
        List<Double> unknown = Collections.nCopies(m.variables().size(), Double.NaN);
        return new Point(
                point.id(),
                point.dataSetId(),
                point.series(),
                new Measurement(
                        m.temperature(),
                        m.pressure(),
                        m.fractions(),
                        m.value(),
                        m.uncertainty(),
                        unknown,
                        m.exclusion(),
                        m.note()));
    }
}
