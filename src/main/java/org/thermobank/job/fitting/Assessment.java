package org.thermobank.job.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.base.Words;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.Fit;
import org.thermobank.data.FitOptions;
import org.thermobank.data.FitRequest;
import org.thermobank.data.Listener;
import org.thermobank.data.Parameter;
import org.thermobank.data.Ranking;
import org.thermobank.data.Residual;
import org.thermobank.data.Suspect;
import org.thermobank.data.Verification;
import org.thermobank.data.Version;
import org.thermobank.fit.CrossValidation;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Screening;
import org.thermobank.fit.Solution;
import org.thermobank.job.Definitions;
import org.thermobank.model.ModelInfo;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Problem;
import org.thermobank.store.Session;
import org.thermobank.store.Store;

/** Judges models, points and versions. It stores nothing. */
public final class Assessment {
    /** Another processor or JDK may differ in the last digits of a logarithm, and a search then ends a little elsewhere. */
    private static final double TOLERANCE = 1e-6;

    private static final double COMPARABLE_SHARE = 0.9;

    private final Store store;
    private final Listener listener;

    public Assessment(Store store, Listener listener) {
        this.store = store;
        this.listener = listener;
    }

    /** Fits every model of a property that applies to a system, and returns them best first by cross-validated error. */
    public List<Ranking> compare(String property, List<String> names, FitOptions options) {
        Map<FittableModel, List<PlannedFit>> tasks = store.read(session -> {
            Planner planner = new Planner(session);
            List<Component> components = planner.resolver().find(names);
            Map<FittableModel, List<PlannedFit>> found = new LinkedHashMap<>();
            for (FittableModel model : modelsOf(property)) {
                if (Definitions.applies(model, components)
                        && !(options.perIsotherm() && model.info().scope() == ModelInfo.Scope.OVERALL)) {
                    FitOptions own =
                            model.usesFugacity() ? options : options.withFugacityAt(FitOptions.FugacityAt.SOLVED);
                    found.put(
                            model,
                            planner.tasks(planner.definitions()
                                    .of(new FitRequest(model.info().name(), names, own))));
                }
            }
            return found;
        });
        List<Ranking> rankings = new ArrayList<>();
        tasks.forEach((model, own) -> {
            listener.progress("Comparing", rankings.size(), tasks.size());
            rankings.add(rank(model, own));
        });
        listener.progress("Comparing", tasks.size(), tasks.size());
        if (rankings.stream().allMatch(ranking -> ranking.aadPercent() == null)) {
            throw new BadInputException("no model of " + property + " can be fitted to " + String.join(" + ", names)
                    + rankings.stream()
                            .findFirst()
                            .map(first -> ". For " + first.model() + ": " + first.note())
                            .orElse(": none applies to these components."));
        }
        // A model that takes only the easy part of the data must not win by that.
        int most = rankings.stream().mapToInt(Ranking::points).max().orElseThrow();
        rankings.sort(Comparator.<Ranking, Boolean>comparing(ranking -> ranking.points() < COMPARABLE_SHARE * most)
                .thenComparing(Ranking::crossValidatedPercent, Comparator.nullsLast(Comparator.naturalOrder())));
        return List.copyOf(rankings);
    }

    /** Returns the models of a family, such as "volume", or of a measured property, such as "density". */
    private static List<FittableModel> modelsOf(String property) {
        String words = property.toLowerCase(Locale.ROOT).replace('-', ' ');
        List<FittableModel> family = ModelRegistry.all().stream()
                .filter(model -> model.info().family().replace('-', ' ').equals(words))
                .toList();
        List<FittableModel> models = !family.isEmpty()
                ? family
                : ModelRegistry.all().stream()
                        .filter(model -> model.info().properties().stream()
                                .anyMatch(own -> own.name().equals(words)))
                        .toList();
        if (models.isEmpty()) {
            throw new BadInputException("there are no models of \"" + property + "\". Choose from "
                    + ModelRegistry.all().stream()
                            .map(model -> model.info().family())
                            .distinct()
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return models;
    }

    private record Score(
            int unknowns,
            int states,
            double crossValidated,
            double aad,
            @Nullable String failure,
            Stream<String> doubts) {}

    private static Ranking rank(FittableModel model, List<PlannedFit> tasks) {
        List<Score> all = tasks.parallelStream().map(Assessment::score).toList();
        List<Score> scores =
                all.stream().filter(score -> score.failure() == null).toList();
        Optional<String> failure = all.stream()
                .flatMap(score -> Stream.ofNullable(score.failure()))
                .findFirst();
        if (scores.isEmpty()) {
            return new Ranking(model.info().name(), 0, 0, null, null, failure.orElse(null));
        }
        int states = scores.stream().mapToInt(Score::states).sum();
        String note = Stream.concat(
                        failure
                                .map(first -> (all.size() - scores.size()) + " of " + all.size()
                                        + " isotherms left out, such as " + first)
                                .stream(),
                        scores.stream().flatMap(Score::doubts).distinct())
                .collect(Collectors.joining("; "));
        return new Ranking(
                model.info().name(),
                scores.stream().mapToInt(Score::unknowns).sum(),
                states,
                scores.stream()
                                .mapToDouble(score -> score.crossValidated() * score.states())
                                .sum()
                        / states,
                scores.stream()
                                .mapToDouble(score -> score.aad() * score.states())
                                .sum()
                        / states,
                note.isEmpty() ? null : note);
    }

    private static Score score(PlannedFit task) {
        try {
            Problem problem = task.problem();
            FitOptions options = task.ingredients().options();
            Solution solution = Regression.solve(problem, options);
            Stream<String> doubts = solution.parameters().stream()
                    .filter(p -> p.status() != Parameter.Status.FITTED && p.status() != Parameter.Status.FIXED)
                    .map(p -> p.name() + " " + Words.of(p.status()));
            return new Score(
                    problem.unknowns().size(),
                    solution.states(),
                    CrossValidation.percent(solution.problem(), options, solution),
                    solution.aadPercent(),
                    null,
                    doubts);
        } catch (RuntimeException e) {
            return new Score(
                    0,
                    0,
                    Double.NaN,
                    Double.NaN,
                    (task.isotherm() == null ? "" : task.isotherm() + ": ") + Outcome.reason(e),
                    Stream.empty());
        }
    }

    /** Returns the suspect points among those that a fit would use. */
    public List<Suspect> screen(FitRequest request) {
        List<PlannedFit> tasks = store.read(session -> {
            Planner planner = new Planner(session);
            return planner.tasks(planner.definitions().of(request));
        });
        List<PlannedFit> possible =
                tasks.stream().filter(PlannedFit::isPossible).toList();
        // With none possible, the first one's error says why.
        return (possible.isEmpty() ? tasks : possible)
                .stream()
                        .flatMap(task -> Screening.screen(
                                task.problem(), task.ingredients().options())
                                .stream())
                        .toList();
    }

    /** Recomputes every fitted version. */
    public List<Verification> verifyAll() {
        return verify(store.read(session -> session.versions()
                .history(session.fits().heads(session.fits().standing()).stream()
                        .map(head -> head.fit().id())
                        .toList())));
    }

    /** Recomputes versions from the inputs that they record. */
    public List<Verification> verify(List<Version> versions) {
        List<Verification> results = new ArrayList<>();
        for (Version version : versions) {
            if (version.fit().origin() == Fit.Origin.PUBLISHED) {
                throw new BadInputException(version.label()
                        + " cannot be recomputed: the bank does not have the points that the authors fitted.");
            }
            listener.progress("Verifying", results.size(), versions.size());
            results.add(new Verification(version, store.read(session -> differences(session, version))));
        }
        listener.progress("Verifying", versions.size(), versions.size());
        return List.copyOf(results);
    }

    private static List<String> differences(Session session, Version version) {
        List<Residual> points = session.versions().points(version);
        Ingredients ingredients = Ingredients.recorded(version, points);
        List<String> differences = new ArrayList<>();
        if (!ingredients
                .fingerprint(version.modelRevision())
                .equals(session.versions().fingerprints(version.fit()).get(version.number()))) {
            differences.add("its recorded inputs were changed outside Thermobank");
        }
        try {
            compareResults(version, points, Outcome.of(ingredients.problem(), ingredients), differences);
        } catch (RuntimeException e) {
            differences.add("it fails now: " + Outcome.reason(e));
        }
        if (!differences.isEmpty()
                && version.modelRevision() != ingredients.model().info().revision()) {
            differences.add(
                    "it was made by revision " + version.modelRevision() + " of the model, and this is revision "
                            + ingredients.model().info().revision());
        }
        return differences;
    }

    private static void compareResults(Version version, List<Residual> points, Outcome now, List<String> differences) {
        Map<String, Parameter> stored = new LinkedHashMap<>();
        version.parameters().forEach(parameter -> stored.put(parameter.name(), parameter));
        for (Parameter parameter : now.result().parameters()) {
            Parameter old = stored.remove(parameter.name());
            double error = Objects.requireNonNullElse(parameter.standardError(), 0.0);
            compareNumbers(
                    parameter.name(),
                    old == null ? null : old.estimate(),
                    parameter.estimate(),
                    1e-3 * error,
                    differences);
            compareNumbers(
                    "the standard error of " + parameter.name(),
                    old == null ? null : old.standardError(),
                    parameter.standardError(),
                    1e-3 * error,
                    differences);
        }
        stored.keySet().forEach(name -> differences.add(name + " is stored, and is not a result now"));
        compareNumbers(
                "the AAD",
                version.statistics().aadPercent(),
                now.result().statistics().aadPercent(),
                1e-4,
                differences);
        long moved = points.stream()
                .filter(old -> {
                    double calculated =
                            now.calculated().getOrDefault(old.point().id(), Double.NaN);
                    return Double.isNaN(calculated) != Double.isNaN(old.calculated())
                            || Math.abs(calculated / old.calculated() - 1) > 100 * TOLERANCE;
                })
                .count();
        if (moved > 0) {
            differences.add("the calculated value differs at " + Numbers.count(moved, "point"));
        }
    }

    private static void compareNumbers(
            String what, @Nullable Double stored, @Nullable Double now, double slack, List<String> differences) {
        boolean same = (stored == null || now == null)
                ? Objects.equals(stored, now)
                : Math.abs(stored - now) <= slack + TOLERANCE * Math.abs(now);
        if (!same) {
            differences.add(what + " is stored as " + (stored == null ? "missing" : Numbers.text(stored, 8))
                    + " and comes out as " + (now == null ? "missing" : Numbers.text(now, 8)));
        }
    }
}
