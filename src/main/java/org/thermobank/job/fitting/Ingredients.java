package org.thermobank.job.fitting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.thermobank.base.Words;
import org.thermobank.data.Constant;
import org.thermobank.data.Fit;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Point;
import org.thermobank.data.Residual;
import org.thermobank.data.Species;
import org.thermobank.data.Version;
import org.thermobank.job.Digest;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.Lineage;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Problem;

/**
 * All that a version is made from. A fit is stale when today's differ from those that its current version records.
 *
 * @param parents the versions that it builds on
 */
record Ingredients(
        FittableModel model, FitOptions options, List<Species> species, List<Point> points, List<Version> parents) {
    /** Returns the ingredients that a version records, given the points as it saw them. */
    static Ingredients recorded(Version version, List<Residual> points) {
        Fit fit = version.fit();
        FitOptions options = new FitOptions(
                requireNonNull(fit.objective()),
                Objects.requireNonNullElse(fit.fugacityAt(), FitOptions.FugacityAt.SOLVED),
                fit.isotherm() != null,
                fit.weighted(),
                fit.source());
        return new Ingredients(
                ModelRegistry.named(fit.model()),
                options,
                version.species(),
                points.stream().map(Residual::point).toList(),
                version.parents());
    }

    List<String> names() {
        return species.stream().map(Species::name).toList();
    }

    Parameters inherited() {
        return Lineage.inherited(model, names(), parents);
    }

    Problem problem() {
        return model.problem(new FitInputs(species, points, inherited(), options));
    }

    /** Returns a checksum of the content. Where a constant came from is not content. */
    String fingerprint(int modelRevision) {
        Digest digest = new Digest()
                .add(model.info().name())
                .add(modelRevision)
                .add(Words.of(options.objective()))
                .add(Words.of(options.fugacityAt()))
                .add(options.weighted() ? 1 : 0);
        for (Species one : species) {
            digest.add(one.constants().values().stream()
                    .collect(Collectors.toMap(constant -> constant.quantity().key(), Constant::amount)));
        }
        for (Point point : points) {
            digest.add(point.id()).add(point.dataSetId()).add(point.measurement());
            if (options.weighted()) {
                digest.add(point.standardUncertainty());
            }
        }
        parents.stream().mapToLong(Version::id).sorted().forEach(digest::add);
        return digest.add(inherited().values()).hex();
    }

    String fingerprint() {
        return fingerprint(model.info().revision());
    }
}
