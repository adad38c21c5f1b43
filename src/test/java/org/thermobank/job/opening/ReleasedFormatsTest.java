package org.thermobank.job.opening;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.FitNotice;
import org.thermobank.data.Listener;
import org.thermobank.data.Point;
import org.thermobank.data.Version;
import org.thermobank.job.answering.Lookups;
import org.thermobank.job.fitting.Staleness;
import org.thermobank.job.fitting.Verifier;
import org.thermobank.store.Contents;
import org.thermobank.store.Store;
import org.thermobank.store.database.Location;
import org.tukaani.xz.XZInputStream;

/** Banks and backups that releases wrote stay readable. src/test/resources/released/make.sh adds a release. */
@Tag("bank")
class ReleasedFormatsTest {
    private static final Path RELEASED = Path.of("src", "test", "resources", "released");

    @TempDir
    Path folder;

    static List<String> releases() throws IOException {
        return Contents.files(RELEASED).stream()
                .filter(name -> Files.isDirectory(RELEASED.resolve(name)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasedBankOpensWhole(String release) throws IOException {
        try (InputStream in = unpacked(RELEASED.resolve(release).resolve("bank.mv.db.xz"))) {
            Files.copy(in, folder.resolve("bank.mv.db"));
        }

        assertWhole(release, folder.resolve("bank").toString());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasedBackupIsRestoredWhole(String release) throws IOException {
        String bank = TestBanks.absent();
        Thermobank.restore(RELEASED.resolve(release).resolve("backup.zip"), bank, Listener.NONE);

        assertWhole(release, bank);
    }

    /** Looks first without today's seed data, which may rightly add rows and make fits stale. */
    private static void assertWhole(String release, String bank) throws IOException {
        try (Store store = Banks.open(
                Location.parse(bank), false, Listener.NONE, Seed.ofThisRelease().only(name -> false), null)) {
            Path views = RELEASED.resolve(release).resolve("views");
            assertThat(Contents.files(views)).contains("v_point.csv.xz", "v_parameter_history.csv.xz");
            for (String view : Contents.files(views)) {
                assertSameRows(store, view.replace(".csv.xz", ""), views.resolve(view));
            }
            assertThat(store.<List<FitNotice>>read(session -> new Staleness(session, Listener.NONE).all()))
                    .isEmpty();
            assertThat(new Verifier(store, Listener.NONE).verifyAll())
                    .isNotEmpty()
                    .allSatisfy(verification ->
                            assertThat(verification.differences()).isEmpty());
        }
        try (Thermobank opened = TestBanks.open(bank)) {
            assertThat(opened.points("CO2", "naphthalene"))
                    .filteredOn(point -> point.series().source().key().equals("Sahihi et al. 2010"))
                    .hasSize(12)
                    .filteredOn(Point::excluded)
                    .hasSize(1);
            assertThat(
                            opened.sql(
                                    "select source from v_constant where component = 'carbon dioxide' and quantity = 'tc' and preferred"))
                    .containsExactly(Map.of("source", "Span et al. 1996"));
            assertThat(opened.sql("select omega from v_component where name = '1,2-propanediol'"))
                    .containsExactly(Map.of("omega", 0.7196));
            assertThat(opened.history("solubility.pr", "CO2", "naphthalene"))
                    .extracting(Version::number)
                    .containsExactly(1, 2);
        }
    }

    /** Compares the columns that the release had, since later ones may add more. */
    private static void assertSameRows(Store store, String view, Path file) throws IOException {
        List<NamedCsvRecord> expected;
        try (CsvReader<NamedCsvRecord> reader =
                CsvReader.builder().ofNamedCsvRecord(new InputStreamReader(unpacked(file), StandardCharsets.UTF_8))) {
            expected = reader.stream().toList();
        }
        List<String> columns =
                expected.isEmpty() ? List.of("1") : expected.get(0).getHeader();
        List<Map<String, Object>> found =
                new Lookups(store).rows("select " + String.join(", ", columns) + " from " + view);

        assertThat(counted(found.stream().map(Map::values)))
                .as(view)
                .isEqualTo(counted(expected.stream().map(NamedCsvRecord::getFields)));
    }

    private static Map<List<String>, Long> counted(Stream<Collection<?>> rows) {
        return rows.map(row -> row.stream().map(ReleasedFormatsTest::comparable).toList())
                .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    }

    /** Gives a number one spelling, without rounding it. */
    private static String comparable(Object value) {
        String text = Objects.toString(value, "");
        return text.matches("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?")
                ? Double.toHexString(Double.parseDouble(text) + 0.0)
                : text;
    }

    private static InputStream unpacked(Path file) throws IOException {
        return new XZInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }
}
