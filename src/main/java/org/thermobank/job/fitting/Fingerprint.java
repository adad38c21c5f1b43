package org.thermobank.job.fitting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thermobank.base.Words;
import org.thermobank.data.Constant;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Point;
import org.thermobank.data.Species;
import org.thermobank.data.Version;
import org.thermobank.job.Digest;
import org.thermobank.model.ModelInfo;
import org.thermobank.modelling.FitInputs;
import org.thermobank.property.PropertyTable;
import org.thermobank.property.ResidualKind;

/**
 * The checksum of a fit's inputs. Banks store it, so it never changes for inputs that a release could have had: what is
 * added to it must be absent from those.
 */
final class Fingerprint {
    private Fingerprint() {}

    /** Returns the checksum for a revision of the model. Where a constant came from is not content. */
    static String of(ModelInfo model, int revision, FitInputs inputs) {
        FitOptions options = inputs.options();
        Digest digest = new Digest()
                .add(model.name())
                .add(revision)
                .add(Words.of(options.objective()))
                .add(Words.of(options.fugacityAt()))
                .add(options.weighted() ? 1 : 0);
        for (Species one : inputs.species()) {
            digest.add(one.constants().values().stream()
                    .collect(Collectors.toMap(constant -> constant.quantity().key(), Constant::amount)));
        }
        inputs.points().forEach(point -> add(digest, point, options));
        if (options.objective() == FitOptions.Objective.ROBUST) {
            // Which points share a paper is content here. What the paper is called is not.
            Map<String, Integer> papers = new HashMap<>();
            inputs.points()
                    .forEach(point -> digest.add(
                            papers.computeIfAbsent(point.series().source().paper(), paper -> papers.size())));
        }
        inputs.parents().stream().mapToLong(Version::id).sorted().forEach(digest::add);
        model.properties().stream()
                .map(property -> PropertyTable.of(property).residual())
                .filter(kind -> kind != ResidualKind.RELATIVE)
                .forEach(kind -> digest.add(Words.of(kind)));
        return digest.add(inputs.inherited().values()).hex();
    }

    /** Returns the checksum of one point, as a fit with these options sees it. */
    static String of(Point point, FitOptions options) {
        return add(new Digest(), point, options).hex();
    }

    private static Digest add(Digest digest, Point point, FitOptions options) {
        digest.add(point.id()).add(point.dataSetId()).add(point.measurement());
        if (options.weighted() || options.objective() == FitOptions.Objective.ROBUST) {
            digest.add(point.standardUncertainty());
        }
        List<Double> variables = point.measurement().variables();
        return variables.isEmpty() || variables.stream().allMatch(amount -> amount.isNaN())
                ? digest
                : digest.add(variables);
    }
}
