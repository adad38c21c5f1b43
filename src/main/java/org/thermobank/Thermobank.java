package org.thermobank;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.Consistency;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Coverage;
import org.thermobank.data.DataSet;
import org.thermobank.data.ExportReport;
import org.thermobank.data.ExportRequest;
import org.thermobank.data.Fit;
import org.thermobank.data.FitChoice;
import org.thermobank.data.FitNotice;
import org.thermobank.data.FitOptions;
import org.thermobank.data.FitReport;
import org.thermobank.data.FitRequest;
import org.thermobank.data.HeldOut;
import org.thermobank.data.Identity;
import org.thermobank.data.IdentityEdit;
import org.thermobank.data.Import;
import org.thermobank.data.ImportOptions;
import org.thermobank.data.ImportReport;
import org.thermobank.data.Listener;
import org.thermobank.data.Point;
import org.thermobank.data.Portion;
import org.thermobank.data.Ranking;
import org.thermobank.data.Reproduction;
import org.thermobank.data.RowHandler;
import org.thermobank.data.State;
import org.thermobank.data.Suspect;
import org.thermobank.data.ThermobankException;
import org.thermobank.data.Verification;
import org.thermobank.data.Version;
import org.thermobank.data.Withdrawal;
import org.thermobank.data.WrittenReport;
import org.thermobank.job.curating.Corrections;
import org.thermobank.job.curating.Curation;
import org.thermobank.job.curating.CurveChoice;
import org.thermobank.job.curating.Identities;
import org.thermobank.job.curating.Retirement;
import org.thermobank.job.curating.Withdrawals;
import org.thermobank.job.exporting.Exporter;
import org.thermobank.job.fitting.Assessment;
import org.thermobank.job.fitting.Calibration;
import org.thermobank.job.fitting.Evaluation;
import org.thermobank.job.fitting.Fitting;
import org.thermobank.job.fitting.Staleness;
import org.thermobank.job.fitting.Verifier;
import org.thermobank.job.importing.Importer;
import org.thermobank.job.opening.Banks;
import org.thermobank.job.tabulating.PropertyUpkeep;
import org.thermobank.model.Model;
import org.thermobank.model.ModelInfo;
import org.thermobank.model.Models;
import org.thermobank.model.pvt.PvtAnalysis;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.report.papers.Papers;
import org.thermobank.report.site.Site;
import org.thermobank.store.database.BankFile;
import org.thermobank.store.database.Location;

/**
 * A thermophysical property data bank in which every parameter knows what it was made from.
 *
 * <p>Numbers are in SI units. A component is given by name, alias, CAS number, InChIKey or an unambiguous formula, and
 * components may come in any order. What is returned is immutable and holds no connection. A bank is safe to share
 * between threads: any number can read while one writes, and each write is whole and on disk when it returns.
 *
 * <p>Wrong or incomplete requests throw {@link BadInputException}, and other failures {@link ThermobankException}.
 */
public final class Thermobank extends BankQueries implements AutoCloseable {

    private final Listener listener;

    private Thermobank(Location location, boolean readOnly, Listener listener) {
        super(Banks.open(location, readOnly, listener));
        this.listener = listener;
    }

    /** Opens the bank in the file PATH.mv.db. One that does not exist is created and seeded; {@link #refit} then runs its fits. */
    public static Thermobank open(Path path) {
        return new Thermobank(new BankFile(path), false, Listener.NONE);
    }

    /** Opens a bank given by its path or its {@code jdbc:postgresql:} URL, with a listener for notices and progress. */
    public static Thermobank open(String location, Listener listener) {
        return new Thermobank(Location.parse(location), false, listener);
    }

    /** Opens a bank for reading only, which other processes can then do at the same time. */
    public static Thermobank openReadOnly(String location, Listener listener) {
        return new Thermobank(Location.parse(location), true, listener);
    }

    /** Returns the release of this program. */
    public static String version() {
        return Objects.requireNonNullElse(Thermobank.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Describes every model. */
    public static List<ModelInfo> models() {
        return Models.all().stream().map(Model::info).toList();
    }

    // Adding data

    /** Imports one table, workbook or XML file. If it is refused, this throws and nothing is stored. */
    public ImportReport importFile(Path file) {
        ImportReport report = importFiles(List.of(file), ImportOptions.NONE);
        if (report.files() == 0 && !report.failures().isEmpty()) {
            throw new BadInputException(String.join("\n", report.failures()));
        }
        return report;
    }

    /** Imports files, folders and archives. Each file is stored whole or not at all; the report lists those refused. */
    public ImportReport importFiles(List<Path> paths, ImportOptions options) {
        return new Importer(store, listener).importFiles(paths, options);
    }

    /** Adds measurements of components that the bank knows. */
    public ImportReport add(DataSet data) {
        return new Importer(store, listener).add(data);
    }

    /** Adds a component with its constants, or more constants to one that the bank knows. Constants that look wrong are refused. */
    public ImportReport add(Identity component, ConstantSet... constants) {
        return new Importer(store, listener).add(component, List.of(constants));
    }

    /** Takes points out of fits, and returns those that were in use. */
    public List<Point> exclude(List<Long> pointIds, String reason) {
        return new Curation(store).exclude(pointIds, reason);
    }

    /** Puts points back into fits, and returns those that were excluded. */
    public List<Point> include(List<Long> pointIds) {
        return new Curation(store).include(pointIds);
    }

    /** Takes all points of a data set, a source or an import out of fits, and returns those that were in use. */
    public List<Point> exclude(Portion portion, String reason) {
        return new Curation(store).exclude(portion, reason);
    }

    /**
     * Takes back {@link #exclude(Portion, String)}, and returns the points that come back. Where the portion was not excluded as a whole,
     * it includes all its points that are possible and have not been corrected.
     */
    public List<Point> include(Portion portion) {
        return new Curation(store).include(portion);
    }

    /** Stores copies of points with their values multiplied by a factor, excludes the originals, and returns the copies. */
    public List<Point> correct(List<Long> pointIds, double factor, String reason) {
        return new Corrections(store).correct(pointIds, factor, reason);
    }

    /** As {@link #correct}, for all points of a data set. */
    public List<Point> correctDataSet(long dataSetId, double factor, String reason) {
        return new Corrections(store).correctDataSet(dataSetId, factor, reason);
    }

    /** Prefers a source's constants of one kind for a component, and returns them. */
    public ConstantSet prefer(String component, ConstantKind kind, String source) {
        return prefer(component, set -> set.kind() == kind && set.source().key().equals(source))
                .get(0);
    }

    /** Prefers, for each kind, the latest of a component's sets that passes a test, and returns those. */
    public List<ConstantSet> prefer(String component, Predicate<ConstantSet> wanted) {
        return new Curation(store).prefer(component, wanted);
    }

    /** Makes those of a component's curves, and of its mixtures' parameters, that pass a test answer before all others, and returns them. */
    public List<Version> preferCurves(String component, Predicate<Version> wanted) {
        return new CurveChoice(store).prefer(component, wanted);
    }

    /** Takes back every {@link #preferCurves} of a component. */
    public void forgetPreferredCurves(String component) {
        new CurveChoice(store).forget(component);
    }

    // Taking things back

    /** Returns the imports that brought anything, oldest first. */
    public List<Import> imports() {
        return lookups.imports();
    }

    /** Takes all that an import brought out of use, but for what a later one repeats. {@link #refit} then remakes the fits. */
    public Withdrawal withdraw(long importId, String reason) {
        return withdraw(new Portion.OfImport(importId), reason);
    }

    /** As {@link #withdraw(long, String)}, for a data set or a source too. */
    public Withdrawal withdraw(Portion portion, String reason) {
        return new Withdrawals(store).withdraw(portion, reason);
    }

    /** Takes back the withdrawal of an import. */
    public Withdrawal reinstate(long importId) {
        return reinstate(new Portion.OfImport(importId));
    }

    /** Takes back the withdrawal of an import, a data set or a source. */
    public Withdrawal reinstate(Portion portion) {
        return new Withdrawals(store).reinstate(portion);
    }

    /** Ends a model's standing fit for a system: the only one, or the one with default options. {@link #fit} of the result revives it. */
    public FitRequest retire(String model, String... components) {
        return new Retirement(store).retire(model, List.of(components));
    }

    /** As {@link #retire(String, String...)}, for the standing fit that has this id, with all its isotherms. */
    public FitRequest retire(long fitId) {
        return new Retirement(store).retire(fitId);
    }

    /** Returns why a version is withdrawn or its fit is retired; empty if it is neither. */
    public Optional<String> outOfUse(Version version) {
        return lookups.outOfUse(version);
    }

    /** Changes a component's names or identifiers, and returns it as it then is. */
    public Component edit(String component, IdentityEdit changes) {
        return new Identities(store).edit(component, changes);
    }

    /** Gives all that is known of a component to another entry of the same substance, and returns that one. */
    public Component merge(String component, String into) {
        return new Identities(store).merge(component, into);
    }

    /** Takes back the merge of a component, and returns it. */
    public Component unmerge(String component) {
        return new Identities(store).unmerge(component);
    }

    // Fitting

    /** Returns the fits that are stale or have never run, with the reason. */
    public List<FitNotice> status() {
        return store.read(session -> new Staleness(session, Listener.NONE).all());
    }

    /** Returns those of these fits that are stale. */
    public List<FitNotice> status(List<Fit> fits) {
        return store.read(session -> new Staleness(session, Listener.NONE).of(fits));
    }

    /** Remakes exactly the stale fits, parents first. One that fails, or has lost its data, is in the report and does not stop the others. */
    public FitReport refit() {
        return new Fitting(store, listener).refit();
    }

    /** Defines a fit with the model's default options, unless it exists, and brings it up to date. */
    public FitReport fit(String model, String... components) {
        return fit(model, Models.named(model).defaultOptions(), components);
    }

    /** Defines a fit, unless it exists, and brings it up to date. If it yields no version, this throws and keeps nothing. */
    public FitReport fit(String model, FitOptions options, String... components) {
        return new Fitting(store, listener).fit(new FitRequest(model, List.of(components), options));
    }

    /** Defines and runs a model for every system with enough data, on all cores. */
    public FitReport fitAll(String model, FitOptions options) {
        return new Evaluation(store, listener).fitAll(model, options);
    }

    /** Defines and runs the default fit of every property that has enough data: of one system, or with no components of the whole bank. */
    public FitReport evaluate(String... components) {
        return new Evaluation(store, listener).evaluate(List.of(components));
    }

    // Judging

    /** Fits every model of a property, such as {@code solubility}, and ranks them by cross-validated error. It stores nothing. */
    public List<Ranking> compare(String property, FitOptions options, String... components) {
        return new Assessment(store, listener).compare(property, List.of(components), options);
    }

    /** Returns the points that a robust fit of the model finds suspect. It excludes none. */
    public List<Suspect> screen(String model, FitOptions options, String... components) {
        return new Assessment(store, listener).screen(new FitRequest(model, List.of(components), options));
    }

    /**
     * Tests each isotherm and isobar of a boiling pair at low pressure, by Van Ness's test and against the pure vapor pressures. It stores nothing.
     *
     * @param source the key of the only source to test; null for all
     */
    public List<Consistency> consistency(@Nullable String source, String first, String second) {
        return new Assessment(store, listener)
                .consistency(new FitRequest("vle.nrtl", List.of(first, second), FitOptions.DEFAULT.withSource(source)));
    }

    /**
     * Leaves each paper out of the standing fits in turn, and returns its values beside what the other papers predict. It stores nothing.
     * {@link Coverage#of} sums them up.
     *
     * @param models their names or families; none for all
     */
    public List<HeldOut> calibrate(String... models) {
        return new Calibration(store, listener).run(List.of(models));
    }

    /** Recomputes every fitted version from its recorded inputs. */
    public List<Verification> verify() {
        return new Verifier(store, listener).verifyAll();
    }

    /** Recomputes these versions from their recorded inputs. */
    public List<Verification> verify(List<Version> versions) {
        return new Verifier(store, listener).verify(versions);
    }

    /** Judges a cubic {@code volume} model for a pure fluid by the criteria of Martin (1983), on the bank's points. */
    public PvtAnalysis analyze(String model, FitChoice choice, String component) {
        State critical = State.at(component(component).critical().temperature());
        return PvtAnalysis.of(
                predictor(model, choice, component).equationAt(critical),
                lookups.usablePoints(
                        List.of(component), ModelRegistry.named(model).info().properties()));
    }

    /** Returns the five papers' printed figures beside those computed now. It stores nothing, and needs no fit to have run. */
    public List<Reproduction> reproduce() {
        return new Papers(lookups).reproduce();
    }

    /** As {@link #reproduce()}, for a source key or one of lee-1, lee-2, martin, haghighi and sovilj. */
    public Reproduction reproduce(String paper) {
        return new Papers(lookups).reproduce(paper);
    }

    // Getting things out

    /** Writes a site with plots that opens from disk: of the whole bank, of one component's systems, or of one system. */
    public WrittenReport report(Path directory, String... components) {
        return report(directory, List.of(components), null);
    }

    /** As {@link #report(Path, String...)}, for one model's fits only; null for every model. It replaces only an earlier report's files. */
    public WrittenReport report(Path directory, List<String> components, @Nullable String model) {
        return new Site(store, listener).write(directory, components, model);
    }

    /** Runs one query, which can neither change the bank nor touch a file, and hands over its rows as they are read. */
    public void sql(String query, RowHandler handler) {
        store.query(query, handler);
    }

    /** Runs one query, and returns each row by column name. NULL is null. A second column called {@code name} is {@code name_2}. */
    public List<Map<String, @Nullable Object>> sql(String query) {
        return lookups.rows(query);
    }

    /** Writes points or parameters to a file, or to a folder if the format makes several files. */
    public ExportReport export(ExportRequest request, Path out) {
        return new Exporter(store, listener).export(request, out);
    }

    /** Writes an export that is a single file to a stream, as UTF-8, and leaves the stream open. */
    public ExportReport export(ExportRequest request, OutputStream out) {
        return new Exporter(store, listener).export(request, out);
    }

    /** Writes the whole bank, as it is at one moment, to a new file that does not depend on the database. Others may write meanwhile. */
    public void backup(Path file) {
        store.backUp(file, listener);
    }

    /** Makes the bank PATH.mv.db from a backup, history included, or nothing at all. It never overwrites a bank. */
    public static void restore(Path backup, Path path) {
        restore(backup, new BankFile(path), Listener.NONE);
    }

    /** As {@link #restore(Path, Path)}, for a path or the {@code jdbc:postgresql:} URL of an empty database. */
    public static void restore(Path backup, String location, Listener listener) {
        restore(backup, Location.parse(location), listener);
    }

    private static void restore(Path backup, Location location, Listener listener) {
        Banks.restore(backup, location, listener);
        PropertyUpkeep.catchUp(location);
    }

    /** Closes the bank. What it has returned stays usable. */
    @Override
    public void close() {
        store.close();
    }
}
