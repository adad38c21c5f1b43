package org.thermobank.report.papers;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.DataSet;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Formula;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.format.ComponentEntry;
import org.thermobank.format.Document;
import org.thermobank.format.PublishedFit;
import org.thermobank.job.opening.Seed;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Dependency;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.PointSource;
import org.thermobank.modelling.Problem;
import org.thermobank.modelling.Selection;

/**
 * The papers' own points, constants and parameters, as the seed data have them. They are read from the program and not
 * from a bank, so no import, exclusion, correction or preference can change what is said of a paper.
 */
final class Originals implements PointSource {
    private final Map<String, Map<Quantity, Double>> constants = new HashMap<>();
    private final Map<String, String> formulas = new HashMap<>();
    private final List<Point> points = new ArrayList<>();
    private final List<PublishedFit> published = new ArrayList<>();

    Originals() {
        for (Document document : Seed.documents()) {
            document.components().forEach(entry -> add(entry.item()));
            document.dataSets().forEach(set -> add(set.item()));
            document.published().forEach(row -> published.add(row.item()));
        }
    }

    /** The first value of each constant stays, and the papers' files come first. */
    private void add(ComponentEntry entry) {
        Map<Quantity, Double> known =
                constants.computeIfAbsent(entry.identity().name(), name -> new EnumMap<>(Quantity.class));
        entry.constants().forEach(set -> set.amounts().forEach(known::putIfAbsent));
        String formula = entry.identity().formula();
        if (formula != null) {
            formulas.putIfAbsent(entry.identity().name(), formula);
        }
    }

    private void add(DataSet set) {
        long first = points.size() + 1L;
        set.measurements()
                .forEach(measurement -> points.add(new Point(points.size() + 1L, first, set.series(), measurement)));
    }

    Species species(String name) {
        Map<Quantity, Double> amounts = new HashMap<>(Objects.requireNonNull(constants.get(name)));
        amounts.computeIfAbsent(
                Quantity.MOLAR_MASS,
                mass -> Formula.parse(Objects.requireNonNull(formulas.get(name)))
                        .molarMass());
        return Species.of(name, amounts);
    }

    List<Species> species(List<String> names) {
        return names.stream().map(this::species).toList();
    }

    /** Returns a paper's rows of parameters and deviations, in the printed order. */
    List<PublishedFit> published(String paper) {
        return published.stream()
                .filter(row -> row.source().key().equals(paper))
                .toList();
    }

    @Override
    public List<Point> points(List<String> components, Property property) {
        Set<String> system = Set.copyOf(components);
        return points.stream()
                .filter(point -> !point.excluded()
                        && point.property().equals(property)
                        && system.equals(Set.copyOf(point.series().components())))
                .toList();
    }

    /** States the regression on an isotherm, or on all temperatures for null, after solving those that it builds on. */
    Problem problem(String modelName, List<String> components, @Nullable Isotherm isotherm) {
        FittableModel model = ModelRegistry.named(modelName);
        Parameters inherited = Parameters.NONE;
        for (Dependency.OnFit parent : model.parentFits(components.size())) {
            inherited = inherited.with(parent.rename(
                    fit(parent.model(), parent.pick(components), isotherm).values()));
        }
        Selection selection = model.select(components, this, isotherm != null).stream()
                .filter(one -> isotherm == null || isotherm.matches(Objects.requireNonNull(one.isotherm())))
                .findFirst()
                .orElseThrow();
        return model.problem(new FitInputs(species(components), selection.points(), inherited, FitOptions.DEFAULT));
    }

    Solution fit(String model, List<String> components, @Nullable Isotherm isotherm) {
        return Regression.solve(problem(model, components, isotherm), FitOptions.DEFAULT);
    }
}
