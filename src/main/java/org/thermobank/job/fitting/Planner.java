package org.thermobank.job.fitting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Fit;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Point;
import org.thermobank.data.Species;
import org.thermobank.data.TooFewPointsException;
import org.thermobank.data.Version;
import org.thermobank.job.ComponentResolver;
import org.thermobank.job.Definitions;
import org.thermobank.job.UsablePoints;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.Lineage;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Selection;
import org.thermobank.store.Session;
import org.thermobank.store.repository.CurrentVersion;
import org.thermobank.store.repository.Definition;

/** Gathers what each fit would be made from today. It serves one transaction, in which no points or constants change. */
public final class Planner {
    private final Session session;
    private final ComponentResolver resolver;
    private final UsablePoints points;
    private final Definitions definitions;

    public Planner(Session session) {
        this.session = session;
        resolver = new ComponentResolver(session);
        points = new UsablePoints(session, resolver);
        definitions = new Definitions(session, resolver);
    }

    public ComponentResolver resolver() {
        return resolver;
    }

    Definitions definitions() {
        return definitions;
    }

    /** Hands over each definition's tasks in turn, so that only one system's points are in memory at a time. */
    void plan(List<Definition> all, Consumer<List<PlannedFit>> consumer) {
        resolver.load(all.stream().flatMap(definition -> definition.components().stream()));
        points.load(all.stream().map(Definition::components));
        Map<Long, List<CurrentVersion>> heads =
                session
                        .fits()
                        .heads(all.stream()
                                .filter(definition -> definition.id() != 0)
                                .toList())
                        .stream()
                        .collect(Collectors.groupingBy(CurrentVersion::definitionId));
        all.forEach(definition -> consumer.accept(tasks(definition, heads.getOrDefault(definition.id(), List.of()))));
    }

    /** Returns a task for each isotherm with data and for each existing fit; at least one. */
    List<PlannedFit> tasks(Definition definition) {
        return tasks(definition, session.fits().heads(List.of(definition)));
    }

    private List<PlannedFit> tasks(Definition definition, List<CurrentVersion> heads) {
        FittableModel model = ModelRegistry.named(definition.model());
        List<Selection> selections =
                model.select(definition.components(), points.from(definition.source()), definition.perIsotherm());
        Map<Integer, CurrentVersion> matches = match(selections, heads);
        List<PlannedFit> tasks = new ArrayList<>();
        for (int i = 0; i < selections.size(); i++) {
            CurrentVersion head = matches.get(i);
            tasks.add(task(
                    definition,
                    head,
                    head == null ? selections.get(i).isotherm() : head.fit().isotherm(),
                    selections.get(i).points()));
        }
        Set<CurrentVersion> matched = Set.copyOf(matches.values());
        heads.stream()
                .filter(head -> !matched.contains(head))
                .forEach(head -> tasks.add(task(definition, head, head.fit().isotherm(), List.of())));
        return tasks.isEmpty() ? List.of(task(definition, null, null, List.of())) : tasks;
    }

    /** Pairs selections, by index, with the fits that they continue: the closest pairs first. */
    private static Map<Integer, CurrentVersion> match(List<Selection> selections, List<CurrentVersion> heads) {
        record Pair(int selection, CurrentVersion head, double gap) {}
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < selections.size(); i++) {
            for (CurrentVersion head : heads) {
                double gap = gap(selections.get(i), head.fit().isotherm());
                if (Double.isFinite(gap)) {
                    pairs.add(new Pair(i, head, gap));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::gap));
        Map<Integer, CurrentVersion> matches = new HashMap<>();
        Set<Long> taken = new HashSet<>();
        for (Pair pair : pairs) {
            if (!matches.containsKey(pair.selection())
                    && taken.add(pair.head().fit().id())) {
                matches.put(pair.selection(), pair.head());
            }
        }
        return matches;
    }

    /** New points can move the middle of an isotherm, so it also continues a fit that any of its points is close to. */
    private static double gap(Selection selection, @Nullable Isotherm fitted) {
        Isotherm found = selection.isotherm();
        if (found == null || fitted == null) {
            return 0;
        }
        double kelvins = Math.abs(found.temperature() - fitted.temperature());
        boolean same = kelvins <= 3 * Isotherm.WIDTH
                && Isotherm.samePressure(found.pressure(), fitted.pressure())
                && selection.points().stream()
                        .anyMatch(point -> Isotherm.sameTemperature(point.temperature(), fitted.temperature()));
        return same
                ? kelvins
                        + Math.abs(Math.log(Objects.requireNonNullElse(found.pressure(), 1.0)
                                / Objects.requireNonNullElse(fitted.pressure(), 1.0)))
                : Double.POSITIVE_INFINITY;
    }

    private PlannedFit task(
            Definition definition, @Nullable CurrentVersion head, @Nullable Isotherm isotherm, List<Point> selected) {
        FittableModel model = ModelRegistry.named(definition.model());
        List<Component> components = resolver.find(definition.components());
        List<Species> species = ComponentResolver.species(model, components);
        List<Point> sorted = selected.stream().sorted(UsablePoints.BY_CONTENT).toList();
        try {
            if (sorted.isEmpty()) {
                throw new TooFewPointsException("the bank has no usable "
                        + model.info().properties().get(0).name() + " points for this "
                        + (isotherm == null ? "system" : "isotherm")
                        + (definition.source() == null ? "" : " from " + definition.source())
                        + (head == null ? ". Import some first." : " any more."));
            }
            List<Version> parents =
                    definitions.parents(model, components, definition.options(), isotherm, List.of(), true);
            return new PlannedFit(
                    definition,
                    head,
                    isotherm,
                    new Ingredients(model, definition.options(), Lineage.species(species, parents), sorted, parents),
                    null);
        } catch (BadInputException e) {
            return new PlannedFit(
                    definition,
                    head,
                    isotherm,
                    new Ingredients(model, definition.options(), species, sorted, List.of()),
                    e);
        }
    }

    /** Returns the tasks that are stale. An isotherm that never had enough data is no fit, unless no other has either. */
    static List<PlannedFit> stale(List<PlannedFit> ofDefinition) {
        List<PlannedFit> due = ofDefinition.stream()
                .filter(task -> task.head() == null ? task.isPossible() : !task.isFresh())
                .toList();
        return due.isEmpty() && ofDefinition.stream().allMatch(task -> task.head() == null)
                ? List.of(ofDefinition.get(0))
                : due;
    }

    /** Says why a task is stale. */
    String reason(PlannedFit task) {
        CurrentVersion head = task.head();
        if (head == null) {
            return "never run";
        }
        BadInputException obstacle = task.obstacle();
        return obstacle != null
                ? String.valueOf(obstacle.getMessage())
                : Changes.between(
                        session, session.versions().current(List.of(head)).get(0), task.ingredients());
    }

    /** Returns the ids of the fits whose results a task uses, as parameters or as constants. */
    Set<Long> foundations(PlannedFit task) {
        Set<Long> fits = new TreeSet<>();
        task.ingredients().parents().forEach(parent -> fits.add(parent.fit().id()));
        for (Species species : task.ingredients().species()) {
            for (ConstantSet set : resolver.find(species.name()).constantSets()) {
                Long fitId = set.fitId();
                if (fitId != null
                        && species.constants().values().stream()
                                .anyMatch(constant -> Objects.equals(constant.setId(), set.id()))) {
                    fits.add(fitId);
                }
            }
        }
        return fits;
    }

    /** Returns the definitions with those that they build on, directly or not. */
    public List<Definition> withAncestors(List<Definition> wanted) {
        Set<Definition> all = new LinkedHashSet<>(wanted);
        Deque<Definition> open = new ArrayDeque<>(wanted);
        while (!open.isEmpty()) {
            Definition child = open.pop();
            Stream<Definition> used = tasks(child).stream()
                    .flatMap(task -> foundations(task).stream())
                    .distinct()
                    .flatMap(id -> session.fits().ofFit(id).stream());
            Stream.concat(used, definitions.parentsNeverRun(child).stream())
                    .filter(definition -> definition.origin() == Fit.Origin.FITTED && all.add(definition))
                    .forEach(open::add);
        }
        return List.copyOf(all);
    }

    /** Groups definitions so that each builds only on earlier groups: a fit builds on fits of fewer components. */
    static Collection<List<Definition>> parentsFirst(List<Definition> definitions) {
        return definitions.stream()
                .sorted(Comparator.comparingLong(
                        definition -> definition.system().id()))
                .collect(Collectors.groupingBy(
                        definition -> definition.components().size(), TreeMap::new, Collectors.toList()))
                .values();
    }
}
