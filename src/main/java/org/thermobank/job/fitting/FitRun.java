package org.thermobank.job.fitting;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Fit;
import org.thermobank.data.FitNotice;
import org.thermobank.data.FitReport;
import org.thermobank.data.Quantity;
import org.thermobank.data.Source;
import org.thermobank.data.Version;
import org.thermobank.modelling.Lineage;
import org.thermobank.store.Session;
import org.thermobank.store.repository.CurrentVersion;
import org.thermobank.store.repository.Definition;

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
    private final List<Version> made = new ArrayList<>();
    private final List<FitNotice> failed = new ArrayList<>();
    private final List<FitNotice> skipped = new ArrayList<>();

    private record Running(PlannedFit task, CompletableFuture<Outcome> outcome) {}

    /** Brings definitions, of which none builds on another, up to date in a transaction that has claimed them. */
    void run(Session session, List<Definition> definitions) {
        Planner planner = new Planner(session);
        List<List<Running>> running = new ArrayList<>();
        planner.plan(definitions, tasks -> running.add(start(tasks)));
        for (List<Running> ofDefinition : running) {
            Definition stored = null;
            for (Running one : ofDefinition) {
                Outcome outcome = await(one);
                if (outcome != null) {
                    stored = stored == null
                            ? planner.definitions().save(one.task().definition())
                            : stored;
                    record(session, planner, stored, one.task(), outcome);
                }
            }
        }
    }

    private List<Running> start(List<PlannedFit> tasks) {
        List<PlannedFit> due = Planner.stale(tasks);
        Set<PlannedFit> started = Collections.newSetFromMap(new IdentityHashMap<>());
        started.addAll(due);
        for (PlannedFit task : tasks) {
            if (task.head() == null && !started.contains(task)) {
                try {
                    task.problem();
                } catch (BadInputException e) {
                    skipped.add(task.notice(Outcome.reason(e)));
                }
            }
        }
        return due.stream()
                .map(task -> new Running(
                        task,
                        CompletableFuture.supplyAsync(() -> Outcome.of(task.problem(), task.ingredients()), cores)))
                .toList();
    }

    private @Nullable Outcome await(Running running) {
        try {
            return running.outcome().join();
        } catch (CompletionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            boolean neverAskedFor = running.task().definition().id() == 0 && cause instanceof BadInputException;
            (neverAskedFor ? skipped : failed).add(running.task().notice(Outcome.reason(cause)));
            return null;
        }
    }

    private void record(Session session, Planner planner, Definition definition, PlannedFit task, Outcome outcome) {
        CurrentVersion head = task.head();
        Ingredients ingredients = task.ingredients();
        Fit fit = head == null ? session.fits().addFit(definition, task.isotherm()) : head.fit();
        Version version = session.versions()
                .add(
                        new Version(
                                0,
                                fit,
                                head == null ? 1 : head.number() + 1,
                                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                                head == null ? "first fit" : planner.reason(task),
                                ingredients.model().info().revision(),
                                outcome.result(),
                                ingredients.species(),
                                ingredients.parents().stream()
                                        .sorted(Comparator.comparingLong(Version::id))
                                        .toList()),
                        ingredients.fingerprint(),
                        ingredients.points(),
                        outcome.calculated());
        made.add(version);

        Map<Quantity, Double> amounts = ingredients
                .model()
                .asConstants(
                        Lineage.stored(version),
                        requireNonNull(outcome.result().range().temperatures()));
        if (!amounts.isEmpty()) {
            session.sources().save(FITTED);
            ConstantSet set = new ConstantSet(
                    amounts.keySet().iterator().next().kind(), amounts, FITTED, fit.model(), version.label());
            session.constants()
                    .addFitted(planner.resolver().find(fit.components().get(0)).id(), set, version);
        }
    }

    FitReport report(List<Version> unchanged) {
        return new FitReport(made, unchanged, failed, skipped);
    }

    @Override
    public void close() {
        cores.shutdownNow();
    }
}
