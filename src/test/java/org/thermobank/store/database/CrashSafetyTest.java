package org.thermobank.store.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.tx.TransactionStore;
import org.h2.store.fs.FilePath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.store.Contents;
import org.thermobank.store.Samples;

/** The moments that are too short for a random kill to find. A copy of an open file is what a crash would leave. */
class CrashSafetyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"true, 3000", "false, 0"})
    void aTransactionThatWasSavedUnfinishedIsWholeOrAbsent(boolean committing, long rows) throws Exception {
        String bank = TestBanks.fitted();
        String crashed = folder.resolve("crashed").toString();
        try (Connection connection = Location.parse(bank).connect(false);
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute(
                    "insert into source (source_key) select concat('made-up ', rownum()) from system_range(1, 3000)");
            SessionLocal session = session(connection);
            if (committing) {
                // The first step of a commit, after which H2 rewrites the rows one by one.
                Method mark = TransactionStore.class.getDeclaredMethod("markUndoLogAsCommitted", int.class, long.class);
                mark.setAccessible(true);
                mark.invoke(
                        session.getDatabase().getStore().getTransactionStore(),
                        session.getTransaction().getId(),
                        1L);
            }
            // Without the header, H2 would miss a state that it has written over old data, and open the one before.
            try (Connection other = Location.parse(bank).connect(false)) {
                CrashSafety.save(other);
            }
            Files.copy(Path.of(bank + ".mv.db"), Path.of(crashed + ".mv.db"));
            statement.execute("shutdown immediately");
        }
        String count = "select count(*) from source where source_key like 'made-up%'";

        assertThat(new Cli(crashed).number(count)).as("for a reader").isEqualTo(rows);
        new Cli(crashed).ok("import", Samples.EXAMPLE);
        assertThat(new Cli(crashed).number(count)).as("after a writer").isEqualTo(rows);
    }

    @Test
    void aCrashAtAnyWriteToTheFileLosesNothingThenOrAtALaterOpening() throws Exception {
        Files.copy(Path.of(TestBanks.fitted() + ".mv.db"), folder.resolve("lab.mv.db"));
        Map<String, Integer> before = Contents.counts(folder.resolve("lab").toString());
        FilePath.register(new CrashPoints());
        List<Integer> crashesWhenAcknowledged = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:h2:" + CrashPoints.SCHEME + ":" + folder.resolve("lab")
                                + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE",
                        "sa",
                        "");
                Statement statement = connection.createStatement()) {
            CrashSafety.ensure(connection);
            // H2 otherwise waits 45 s before it writes over old data.
            session(connection).getDatabase().getStore().getMvStore().setRetentionTime(0);
            for (int i = 0; i < 3; i++) {
                statement.execute("insert into source (source_key) select concat('made-up " + i
                        + " ', rownum()) from system_range(1, 100)");
                CrashSafety.save(connection);
                crashesWhenAcknowledged.add(
                        Contents.files(folder.resolve("crashes")).size());
            }
        }

        List<String> crashes = Contents.files(folder.resolve("crashes"));
        assertThat(crashes).hasSizeGreaterThan(10);
        for (String crash : crashes) {
            String bank = folder.resolve("crashes").resolve(crash).toString();
            long acknowledged = crashesWhenAcknowledged.stream()
                    .filter(count -> count <= crashes.indexOf(crash))
                    .count();
            long kept = Samples.madeUpPoints(bank).size();
            assertThat(kept).as(crash).isIn(100 * acknowledged, 100 * acknowledged + 100);

            Map<String, Integer> expected = new TreeMap<>(before);
            expected.merge("source", (int) kept + 1, Integer::sum);
            TestBanks.execute(bank, "insert into source (source_key) values ('later')");
            assertThat(Contents.counts(bank)).as(crash).isEqualTo(expected);
            assertListsOnlyChunksThatAreThere(bank);
        }
    }

    /** Whether a missing one makes H2 open an earlier state depends on what else the file holds. */
    private static void assertListsOnlyChunksThatAreThere(String file) throws IOException {
        String content = Files.readString(Path.of(file), StandardCharsets.ISO_8859_1);
        try (MVStore store = new MVStore.Builder().fileName(file).readOnly().open()) {
            store.getLayoutMap().forEach((key, entry) -> {
                if (key.startsWith("chunk.")) {
                    int block = Integer.parseInt(DataUtils.parseMap(entry).get("block"), 16);
                    assertThat(content.startsWith(key.replace('.', ':') + ",", 4096 * block))
                            .as("%s of %s", key, file)
                            .isTrue();
                }
            });
        }
    }

    @Test
    void aFileThatHasLostItsEndIsRefusedAndNotOpenedAsItOnceWas() throws IOException {
        String original = TestBanks.fitted();
        byte[] whole = Files.readAllBytes(Path.of(original + ".mv.db"));
        Map<String, Integer> counts = Contents.counts(original);

        for (int tenths = 1; tenths < 10; tenths++) {
            String bank = folder.resolve("cut-" + tenths).toString();
            Files.write(Path.of(bank + ".mv.db"), Arrays.copyOf(whole, whole.length / 10 * tenths));
            Cli.Result result = new Cli(bank).run("sql", "select 1");
            if (result.status() == 0) {
                assertThat(Contents.counts(bank)).as("only free space was lost").isEqualTo(counts);
            } else {
                assertThat(result.err()).contains("is damaged");
            }
        }
    }

    @Test
    void nothingSavesTheFileBehindTheWritersBack() throws SQLException {
        try (Connection connection = Location.parse(TestBanks.fitted()).connect(false)) {
            assertThat(session(connection).getDatabase().getStore().getMvStore().getAutoCommitDelay())
                    .isNegative();
        }
    }

    private static SessionLocal session(Connection connection) {
        return (SessionLocal) ((JdbcConnection) connection).getSession();
    }
}
