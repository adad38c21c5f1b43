package org.thermobank.modelling;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermobank.data.DataSet;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Formula;
import org.thermobank.data.ImportOptions;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Series;
import org.thermobank.data.Species;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.format.ComponentEntry;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.format.PublishedFit;
import org.thermobank.format.table.TableReader;
import org.thermobank.model.Parameters;

/** Points in memory, the seed data without a bank, and fits as a bank would run them. For tests of models. */
public final class Notebook implements PointSource {
    private static final Path SEED = Path.of("seed-data");
    private static final List<ComponentEntry> COMPONENTS = documents(SEED.resolve("1-components"), "")
            .flatMap(document -> document.components().stream())
            .map(Located::item)
            .toList();

    private final List<Point> points = new ArrayList<>();

    /** One selection's fit. */
    public record Result(Selection selection, FitInputs inputs, Problem problem, Solution solution) {
        /** Returns the fit's own parameters and the inherited ones. */
        public Parameters parameters() {
            return inputs.inherited().with(solution.values());
        }
    }

    /** Returns a notebook of these points. */
    public static Notebook of(List<Point> points) {
        Notebook notebook = new Notebook();
        notebook.points.addAll(points);
        return notebook;
    }

    /** Returns the seeded measurements in the files whose names start so. */
    public static Notebook seeded(String prefix) {
        return new Notebook().read(SEED.resolve("2-measurements"), prefix);
    }

    /** Returns a seeded component with the first value of each constant, as a new bank would. */
    public static Species species(String name) {
        Map<Quantity, Double> amounts = new EnumMap<>(Quantity.class);
        List<ComponentEntry> entries = COMPONENTS.stream()
                .filter(entry -> entry.identity().name().equals(name))
                .toList();
        entries.forEach(entry -> entry.constants().forEach(set -> set.amounts().forEach(amounts::putIfAbsent)));
        amounts.putIfAbsent(
                Quantity.MOLAR_MASS,
                Formula.parse(entries.get(0).identity().formula()).molarMass());
        return Species.of(name, amounts);
    }

    /** Returns the seeded records of published parameters in the files whose names start so. */
    public static List<PublishedFit> published(String prefix) {
        return documents(SEED.resolve("3-published"), prefix)
                .flatMap(document -> document.published().stream())
                .map(Located::item)
                .toList();
    }

    /** Returns each observation's deviation in percent with these unknowns. */
    public static DoubleStream deviations(Problem problem, double... unknowns) {
        double[] calculated = problem.calculation().at(unknowns);
        return IntStream.range(0, calculated.length)
                .mapToDouble(i -> 100
                        * Math.abs(calculated[i] / problem.observations().get(i).measured() - 1));
    }

    private static Stream<Document> documents(Path folder, String prefix) {
        List<Document> documents = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(one -> one.getFileName().toString().startsWith(prefix))
                    .sorted()
                    .toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    documents.addAll(TableReader.read(file.toString(), in, ImportOptions.NONE, name -> Double.NaN));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return documents.stream();
    }

    /** Adds the measurements of the tables in a folder whose names start so. */
    public Notebook read(Path folder, String prefix) {
        documents(folder, prefix).forEach(this::add);
        return this;
    }

    /** Adds a document's measurements. */
    public Notebook add(Document document) {
        for (Located<DataSet> set : document.dataSets()) {
            long id = points.size() + 1L;
            set.item()
                    .measurements()
                    .forEach(measurement -> points.add(
                            new Point(points.size() + 1L, id, set.item().series(), measurement)));
        }
        return this;
    }

    /** Adds a point, and returns it. */
    public Point add(Series series, Measurement measurement) {
        Point point = new Point(points.size() + 1L, 1, series, measurement);
        points.add(point);
        return point;
    }

    /** Returns every point, excluded ones too. */
    public List<Point> all() {
        return List.copyOf(points);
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

    /** Returns the model's selections for these components. */
    public List<Selection> select(FittableModel model, List<Species> species) {
        return model.select(species.stream().map(Species::name).toList(), this, false);
    }

    /** States the regression of a model that builds on no other, and whose one selection covers all temperatures. */
    public Problem problem(FittableModel model, List<Species> species) {
        return model.problem(
                new FitInputs(species, select(model, species).get(0).points(), Parameters.NONE, FitOptions.DEFAULT));
    }

    /** Fits a model whose one selection covers all temperatures. */
    public Result fit(FittableModel model, List<Species> species) {
        return fit(model, species, FitOptions.DEFAULT);
    }

    /** The same with other options. */
    public Result fit(FittableModel model, List<Species> species, FitOptions options) {
        return fit(model, species, Double.NaN, options);
    }

    /** Fits the selection at an ambient isotherm in K, and first those that it builds on. */
    public Result fit(FittableModel model, List<Species> species, double temperature) {
        return fit(model, species, temperature, FitOptions.DEFAULT);
    }

    private Result fit(FittableModel model, List<Species> species, double temperature, FitOptions options) {
        Selection selection = select(model, species).stream()
                .filter(one -> one.isotherm() == null || new Isotherm(temperature, null).matches(one.isotherm()))
                .findFirst()
                .orElseThrow();
        Parameters inherited = Parameters.NONE;
        for (Dependency.OnFit parent : model.parentFits(species.size())) {
            Result result = fit(ModelRegistry.named(parent.model()), parent.pick(species), temperature, options);
            inherited = inherited.with(parent.rename(result.solution().values()));
        }
        FitInputs inputs = new FitInputs(species, selection.points(), inherited, options);
        Problem problem = model.problem(inputs);
        return new Result(selection, inputs, problem, Regression.solve(problem, options));
    }
}
