package org.thermobank.job.fitting;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.thermobank.data.BadInputException;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Fit;
import org.thermobank.data.FitNotice;
import org.thermobank.data.FitReport;
import org.thermobank.data.FitResult;
import org.thermobank.data.Quantity;
import org.thermobank.data.Residual;
import org.thermobank.data.Source;
import org.thermobank.data.ThermobankException;
import org.thermobank.data.Version;
import org.thermobank.fit.Solution;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.Lineage;
import org.thermobank.store.Session;
import org.thermobank.store.repository.CurrentVersion;
import org.thermobank.store.repository.Definition;
import org.thermobank.store.repository.VersionPoints;

/**
 * One run of fits. Regressions run on all cores, while one thread gathers and records in a fixed order, so that ids do
 * not depend on timing.
 */
final class FitRun implements AutoCloseable {
    /** The source of the constants that fits make. */
    private static final Source FITTED =
            new Source("Thermobank fit", "Fitted in this bank. The note names the fit and its version.", null);

    private final ExecutorService cores =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), work -> {
                Thread thread = new Thread(work, "thermobank-fit");
                thread.setDaemon(true);
                return thread;
            });
    private final Predicate<Definition> askedFor;
    private final List<Version> made = new ArrayList<>();
    private final List<Version> unchanged = new ArrayList<>();
    private final List<FitNotice> failed = new ArrayList<>();
    private final List<FitNotice> skipped = new ArrayList<>();

    private record Running(PlannedFit plan, CompletableFuture<Solution> solution) {}

    /** Takes a test for the definitions whose fits are reported even if they are up to date. */
    FitRun(Predicate<Definition> askedFor) {
        this.askedFor = askedFor;
    }

    /** Brings definitions, of which none builds on another, up to date in a transaction that has claimed them. */
    void run(Session session, List<Definition> definitions) {
        Planner planner = new Planner(session);
        List<Running> running = new ArrayList<>();
        List<CurrentVersion> fresh = new ArrayList<>();
        planner.plan(definitions, plans -> {
            Set<PlannedFit> due = Collections.newSetFromMap(new IdentityHashMap<>());
            due.addAll(Planner.stale(plans));
            for (PlannedFit plan : plans) {
                if (due.contains(plan)) {
                    running.add(new Running(plan, CompletableFuture.supplyAsync(plan::solve, cores)));
                } else if (plan.current() == null) {
                    skip(plan);
                } else if (askedFor.test(plan.definition())) {
                    fresh.add(plan.current());
                }
            }
        });
        unchanged.addAll(session.versions().of(fresh));
        Map<Definition, Definition> stored = new HashMap<>();
        for (Running one : running) {
            PlannedFit plan = one.plan();
            Solution solution;
            FitResult result;
            try {
                solution = one.solution().join();
                result = solution.result(plan.inputs());
            } catch (CompletionException | ThermobankException e) {
                fail(plan, e instanceof CompletionException ? Objects.requireNonNullElse(e.getCause(), e) : e);
                continue;
            }
            record(
                    session,
                    planner,
                    stored.computeIfAbsent(plan.definition(), planner.definitions()::save),
                    plan,
                    result,
                    solution.residuals());
        }
    }

    private void skip(PlannedFit impossible) {
        try {
            impossible.problem();
        } catch (BadInputException e) {
            skipped.add(impossible.notice(PlannedFit.reason(e)));
        }
    }

    private void fail(PlannedFit plan, Throwable cause) {
        boolean neverAskedFor = plan.definition().id() == 0 && cause instanceof BadInputException;
        (neverAskedFor ? skipped : failed).add(plan.notice(PlannedFit.reason(cause)));
    }

    private void record(
            Session session,
            Planner planner,
            Definition definition,
            PlannedFit plan,
            FitResult result,
            List<Residual> residuals) {
        CurrentVersion current = plan.current();
        FitInputs inputs = plan.inputs();
        Fit fit = current == null ? session.fits().addFit(definition, plan.isotherm()) : current.fit();
        Version version = session.versions()
                .add(
                        new Version(
                                0,
                                fit,
                                current == null ? 1 : current.number() + 1,
                                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                                current == null ? "first fit" : planner.reason(plan),
                                plan.model().info().revision(),
                                result,
                                inputs.species(),
                                inputs.parents().stream()
                                        .sorted(Comparator.comparingLong(Version::id))
                                        .toList()),
                        plan.fingerprint(),
                        new VersionPoints(inputs.points(), residuals));
        made.add(version);
        if (!plan.model().makes().isEmpty()) {
            Map<Quantity, Double> amounts = plan.model()
                    .asConstants(
                            Lineage.stored(version),
                            requireNonNull(result.range().temperatures()));
            session.sources().save(FITTED);
            ConstantSet set =
                    new ConstantSet(plan.model().makes().get(0).kind(), amounts, FITTED, fit.model(), version.label());
            session.constants()
                    .addFitted(planner.resolver().find(fit.components().get(0)).id(), set, version);
        }
    }

    FitReport report() {
        return new FitReport(made, unchanged, failed, skipped);
    }

    @Override
    public void close() {
        cores.shutdownNow();
    }
}
