package org.thermobank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.thermobank.cli.Main;
import org.thermobank.format.Corpus;

/** A bank with the whole archive, imported once for all tests by a program with a 512 MB heap. Without the corpus, tests are skipped. */
public final class CorpusBank {
    private static String location;
    private static String log;

    private CorpusBank() {}

    /** Returns a copy of its own. */
    public static synchronized Cli copy() throws IOException, InterruptedException {
        importLog();
        return new Cli(TestBanks.copyOf(location));
    }

    /** Returns what the import printed. */
    public static synchronized String importLog() throws IOException, InterruptedException {
        if (log == null) {
            Path archive = Corpus.file("thermoml.tar.xz");
            location = TestBanks.fitted();
            log = importWithSmallHeap(location, archive);
        }
        return log;
    }

    public static String importWithSmallHeap(String bank, Path archive) throws IOException, InterruptedException {
        Path output = Files.createTempFile(Path.of("target"), "import", ".log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "--bank",
                        bank,
                        "import",
                        archive.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(output)).isZero();
        return Files.readString(output);
    }
}
