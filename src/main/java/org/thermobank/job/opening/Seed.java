package org.thermobank.job.opening;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.thermobank.data.BadInputException;
import org.thermobank.data.ImportOptions;
import org.thermobank.data.Listener;
import org.thermobank.data.Source;
import org.thermobank.data.ThermobankException;
import org.thermobank.format.Document;
import org.thermobank.format.table.TableReader;
import org.thermobank.job.ComponentResolver;
import org.thermobank.job.Digest;
import org.thermobank.job.importing.FileImport;
import org.thermobank.store.Session;
import org.thermobank.store.Store;
import org.thermobank.store.database.Location;
import org.thermobank.store.ledger.Amendment;
import org.thermobank.store.repository.ItemKind;

/** The data that every bank starts with. It goes through the same reader and import as a user's tables. */
public final class Seed {
    private static final String FOLDER = "org/thermobank/seed-data/";
    private static final ImportOptions OPTIONS = new ImportOptions(Map.of(), false, true);

    /** The checksum of each file, by its path in the order of import. */
    private final Map<String, Long> files;

    private final List<SeedCorrection> corrections;
    private final Library library;

    private Seed(Map<String, Long> files, List<SeedCorrection> corrections, Library library) {
        this.library = library;
        this.corrections = corrections;
        this.files = new TreeMap<>(files);
    }

    /** Returns an edition with only some of the files and no corrections, as an earlier release might have had. */
    Seed only(Predicate<String> names) {
        Seed part = new Seed(files, List.of(), library);
        part.files.keySet().removeIf(names.negate());
        return part;
    }

    Seed with(Library other) {
        return new Seed(files, corrections, other);
    }

    /** Lists this release's files. A jar's directory has their checksums, so a normal start reads none of them. */
    static Seed ofThisRelease() {
        URL anchor = requireNonNull(
                Seed.class.getResource("/" + FOLDER + "README.md"), "the seed data are missing from the program");
        Map<String, Long> files = new HashMap<>();
        try {
            if (anchor.openConnection() instanceof JarURLConnection connection) {
                JarFile jar = connection.getJarFile();
                jar.stream()
                        .filter(entry -> entry.getName().startsWith(FOLDER)
                                && entry.getName().endsWith(".csv"))
                        .forEach(entry -> files.put(entry.getName().substring(FOLDER.length()), entry.getCrc()));
            } else {
                Path folder = Path.of(anchor.toURI()).resolveSibling("");
                try (Stream<Path> paths = Files.walk(folder)) {
                    for (Path file : paths.filter(path -> path.toString().endsWith(".csv"))
                            .toList()) {
                        CRC32 crc = new CRC32();
                        crc.update(Files.readAllBytes(file));
                        files.put(folder.relativize(file).toString().replace('\\', '/'), crc.getValue());
                    }
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new ThermobankException("cannot read the seed data in the program: " + e.getMessage(), e);
        }
        return new Seed(files, SeedCorrection.ALL, Library.of(System.getenv(Library.VARIABLE)));
    }

    /** Returns this release's tables as they are read, without a bank. */
    public static List<Document> documents() {
        return ofThisRelease().files.keySet().stream()
                .filter(name -> !Library.holds(name))
                .flatMap(name -> read(name, component -> Double.NaN).stream())
                .toList();
    }

    boolean isIn(Store store) {
        return store.read(this::isIn);
    }

    private boolean isIn(Session session) {
        return session.hasSeed(digest(false)) && library.isSettled(session, digest(true));
    }

    /**
     * Adds what the bank lacks, in one transaction. Like any import it leaves the user's data and choices alone. A file
     * that conflicts with those is left out, and reported.
     */
    void addTo(Location location, Listener listener) {
        try (Store store = new Store(location, false)) {
            store.writeAlongside(this::addTo).forEach(listener::notice);
        }
    }

    /** Returns what the user should hear. Another process may be seeding too, and is waited for however long it takes. */
    private List<String> addTo(Session session) {
        session.awaitBank();
        if (isIn(session)) {
            return List.of();
        }
        boolean update = !session.sources().all().isEmpty();
        List<String> notices = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        boolean tables = !session.hasSeed(digest(false));
        boolean curves = library.admit(session, digest(true));
        if (tables) {
            corrections.forEach(correction -> notices.addAll(correction.apply(session)));
            session.addSeed(digest(false));
        }
        for (String name : files.keySet().stream()
                .filter(one -> Library.holds(one) ? curves : tables)
                .toList()) {
            try {
                session.attempt(() -> load(session, name, warnings));
            } catch (BadInputException e) {
                notices.add("Seed data left out: " + e.getMessage());
            }
        }
        if (update && (tables || curves)) {
            warnings.forEach(warning -> notices.add("Seed data: " + warning));
            notices.add("Added this release's seed data. \"thermobank status\" lists the fits that are now stale.");
        }
        return notices;
    }

    private static void load(Session session, String name, List<String> warnings) {
        for (Document document : read(
                name,
                component -> new ComponentResolver(session).find(component).molarMass())) {
            if (isWithdrawn(session, document)) {
                throw new BadInputException(document.name() + ": you have withdrawn or replaced some of it.");
            }
            if (Library.holds(name)) {
                FileImport.of(session, Library.forBank(session, document), OPTIONS);
            } else {
                warnings.addAll(FileImport.of(session, document, OPTIONS));
            }
        }
    }

    /** Importing the file again would bring back what the user has taken out. */
    private static boolean isWithdrawn(Session session, Document document) {
        Set<Long> touched = new HashSet<>(session.amendments().withdrawn(ItemKind.IMPORT));
        touched.addAll(session.amendments().withdrawn(ItemKind.REPLACED_IMPORT));
        touched.addAll(session.imports()
                .owners(ItemKind.DATASET, session.amendments().withdrawn(ItemKind.DATASET))
                .values());
        Set<String> sources = document.sources().map(Source::key).collect(Collectors.toSet());
        return (!touched.isEmpty()
                        && session.imports().all().stream()
                                .anyMatch(one ->
                                        touched.contains(one.id()) && one.file().equals(document.name())))
                || session.amendments().inForce(Amendment.Scope.SOURCE).stream()
                        .anyMatch(one -> sources.contains(session.sources().key(one.target())));
    }

    private static List<Document> read(String name, ToDoubleFunction<String> molarMass) {
        try (InputStream in = requireNonNull(Seed.class.getResourceAsStream("/" + FOLDER + name))) {
            return TableReader.read("seed-data/" + name, in, OPTIONS, molarMass);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the checksum of the library's files, or of the others. */
    private String digest(boolean ofLibrary) {
        Digest digest = new Digest().add(ofLibrary ? 1 : 0);
        files.entrySet().stream()
                .filter(file -> Library.holds(file.getKey()) == ofLibrary)
                .forEach(file -> digest.add(file.getKey()).add(file.getValue().longValue()));
        return digest.hex();
    }
}
