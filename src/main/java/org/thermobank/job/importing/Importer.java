package org.thermobank.job.importing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.DataSet;
import org.thermobank.data.Identity;
import org.thermobank.data.ImportOptions;
import org.thermobank.data.ImportReport;
import org.thermobank.data.Listener;
import org.thermobank.format.ComponentEntry;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.format.input.Inputs;
import org.thermobank.job.ComponentResolver;
import org.thermobank.store.Session;
import org.thermobank.store.Store;

/** Adds files and records to a bank. Each file goes in whole or not at all, and a bad one does not stop the others. */
public final class Importer {
    private final Store store;
    private final Listener listener;

    public Importer(Store store, Listener listener) {
        this.store = store;
        this.listener = listener;
    }

    /** Imports files, folders and archives. */
    public ImportReport importFiles(List<Path> paths, ImportOptions options) {
        return store.write(session -> {
            Run run = new Run(session, options);
            Inputs.read(
                    paths,
                    options,
                    name -> new ComponentResolver(session).find(name).molarMass(),
                    run);
            if (options.dryRun()) {
                session.rollBack();
            }
            return run.total.report();
        });
    }

    /** Adds measurements of components that the bank knows. */
    public ImportReport add(DataSet data) {
        return add(
                List.of(),
                List.of(new Located<>(data, "data set of " + data.series().system())));
    }

    /** Adds a component, or constants to one that the bank knows. */
    public ImportReport add(Identity identity, List<ConstantSet> constants) {
        return add(List.of(new Located<>(new ComponentEntry(identity, constants), identity.name())), List.of());
    }

    private ImportReport add(List<Located<ComponentEntry>> components, List<Located<DataSet>> sets) {
        Document document = new Document(
                "(added from a program)", false, components, sets, List.of(), List.of(), Map.of(), List.of());
        return store.write(session -> {
            ImportTally total = new ImportTally();
            total.add(load(session, document, ImportOptions.NONE, new HashMap<>()));
            return total.report();
        });
    }

    /** Stores one document, and throws {@link BadInputException} if any of it is wrong. The caller undoes that. */
    public static ImportTally load(
            Session session, Document document, ImportOptions options, Map<Identity, Component> settled) {
        ImportTally tally = new ImportTally();
        if (options.dryRun()) {
            document.remarks()
                    .forEach(remark -> tally.remarks.add(
                            remark.startsWith(document.name()) ? remark : document.name() + ": " + remark));
        }
        SourceImport sources = new SourceImport(session, document.archival());
        Map<String, Component> own =
                new ComponentImport(session, document, tally).run(sources, options.trust(), settled);
        ComponentResolver resolver = new ComponentResolver(session);
        own.forEach(resolver::remember);
        new PointImport(session, document, tally).run(sources, resolver::find, options.dryRun());
        new FitImport(session, tally).run(document, sources);
        document.unsupported().forEach((reason, count) -> tally.unsupported.put(reason, (long) count));
        return tally;
    }

    private final class Run implements Inputs.Listener {
        /** Enough for the components that recur in a large archive, and little memory. */
        private static final int SETTLED = 20_000;

        /** An import that is interrupted keeps the files up to its last commit, and can be run again for the rest. */
        private static final Duration BETWEEN_COMMITS = Duration.ofMillis(200);

        private long lastCommit = System.nanoTime();
        private final Session session;
        private final ImportOptions options;
        private final ImportTally total = new ImportTally();
        private final Map<Identity, Component> settled = new HashMap<>();

        Run(Session session, ImportOptions options) {
            this.session = session;
            this.options = options;
        }

        @Override
        public void document(Document document) {
            try {
                session.attempt(() -> total.add(load(session, document, options, settled)));
                if (!options.dryRun() && System.nanoTime() - lastCommit > BETWEEN_COMMITS.toNanos()) {
                    session.commitAndContinue();
                    lastCommit = System.nanoTime();
                }
            } catch (BadInputException e) {
                settled.clear();
                failed(document.name(), e);
            }
            if (settled.size() > SETTLED) {
                settled.clear();
            }
        }

        @Override
        public void failed(String name, BadInputException failure) {
            String message = String.valueOf(failure.getMessage());
            total.failures.add(message.contains(name) ? message : name + ": " + message);
        }

        @Override
        public void skipped(String name, String reason) {
            total.skipped.merge(reason, 1L, Long::sum);
        }

        @Override
        public void progress(long done, long all) {
            listener.progress("Importing", done, all);
        }
    }
}
