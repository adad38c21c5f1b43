package org.thermobank.store.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.h2.engine.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.Child;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.cli.Main;
import org.thermobank.store.Contents;

class H2ReleaseTest {
    @TempDir
    Path folder;

    @Test
    void theSupportedReleaseIsThatOfTheBuild() {
        assertThat(H2Release.SUPPORTED).isEqualTo(Constants.VERSION);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--bank lab status", "--bank lab refit", "--bank new status", "--bank new restore backup.zip"})
    void anotherReleaseIsRefusedBeforeAnyFileIsTouched(String command) throws IOException {
        Path bank = Files.copy(Path.of(TestBanks.fitted() + ".mv.db"), folder.resolve("lab.mv.db"));
        Files.copy(Path.of("src/test/resources/released/1.0/backup.zip"), folder.resolve("backup.zip"));
        byte[] before = Files.readAllBytes(bank);
        String other =
                Path.of("target/dependency/other-h2.jar").toAbsolutePath().toString();
        try (Child child = Child.start(
                List.of("env", "-C", folder.toString()),
                entry -> entry.endsWith("h2-" + H2Release.SUPPORTED + ".jar") ? other : entry,
                Main.class,
                command.split(" "))) {
            Cli.Result result = child.finish();
            assertThat(result.err())
                    .contains("2.3.232", "com.h2database:h2:" + H2Release.SUPPORTED, "h2.version")
                    .doesNotContain("\tat ");
            assertThat(result.status()).isEqualTo(1);
        }
        assertThat(bank).hasBinaryContent(before);
        assertThat(Contents.files(folder)).containsExactly("backup.zip", "lab.mv.db");
    }
}
