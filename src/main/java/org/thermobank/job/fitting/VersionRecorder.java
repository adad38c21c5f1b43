package org.thermobank.job.fitting;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Covariance;
import org.thermobank.data.FitResult;
import org.thermobank.data.Residual;
import org.thermobank.data.Source;
import org.thermobank.data.Statistics;
import org.thermobank.data.ValidRange;
import org.thermobank.data.Version;
import org.thermobank.model.ModelInfo;
import org.thermobank.modelling.FitInputs;
import org.thermobank.store.Session;
import org.thermobank.store.fits.CurrentVersion;
import org.thermobank.store.fits.Definition;
import org.thermobank.store.fits.VersionPoints;

/** Stores the versions of one run of fits, in one transaction. */
final class VersionRecorder {
    /** The source of the constants that fits make. */
    private static final Source FITTED =
            new Source(Source.FITTED, "Fitted in this bank. The note names the fit and its version.", null);

    private final Session session;
    private final Planner planner;
    private final Map<Definition, Definition> stored = new HashMap<>();
    private final Map<Definition, Integer> rounds = new HashMap<>();

    VersionRecorder(Session session, Planner planner) {
        this.session = session;
        this.planner = planner;
    }

    /** Stores a result, with the constants that it amounts to. */
    Version record(PlannedFit plan, FitResult result, List<Residual> residuals) {
        Version version = add(
                plan, plan.inputs(), plan.current() == null ? "first fit" : planner.reason(plan), result, residuals);
        if (!plan.model().makes().isEmpty()) {
            session.sources().save(FITTED);
            List<ConstantSet> sets = ConstantSet.byKind(
                    plan.model().constantsOf(version), FITTED, version.fit().model(), version.label());
            if (!sets.isEmpty() || plan.current() != null) {
                session.constants().addFitted(component(plan), sets, version);
            }
        }
        return version;
    }

    /** Stores a version without parameters, which says that the fit has lost its data. Its constants go out of use. */
    void recordEnd(PlannedFit plan, String why) {
        FitResult none = new FitResult(
                List.of(),
                Covariance.NONE,
                new Statistics(null, null, null, null, Map.of(), null),
                new ValidRange(null, null, Map.of()),
                why,
                List.of());
        FitInputs inputs = FitInputs.of(
                plan.model(), plan.inputs().options(), plan.inputs().species(), List.of(), List.of());
        add(plan, inputs, "stopped answering: " + planner.changes(plan), none, List.of());
        if (!plan.model().makes().isEmpty()) {
            session.constants().settle(component(plan));
        }
    }

    private Version add(PlannedFit plan, FitInputs inputs, String reason, FitResult result, List<Residual> residuals) {
        Definition definition = stored.computeIfAbsent(plan.definition(), planner.definitions()::save);
        CurrentVersion current = plan.current();
        ModelInfo model = plan.model().info();
        return session.versions()
                .add(
                        new Version(
                                0,
                                current == null ? session.fits().addFit(definition, plan.isotherm()) : current.fit(),
                                current == null ? 1 : current.number() + 1,
                                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                                reason,
                                model.revision(),
                                result,
                                inputs.species(),
                                inputs.parents().stream()
                                        .sorted(Comparator.comparingLong(Version::id))
                                        .toList()),
                        Fingerprint.of(model, model.revision(), inputs),
                        rounds.computeIfAbsent(definition, session.versions()::nextRound),
                        new VersionPoints(inputs.points(), residuals));
    }

    private long component(PlannedFit plan) {
        return planner.resolver().find(plan.definition().components().get(0)).id();
    }
}
