package org.thermobank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.store.Contents;
import picocli.CommandLine;

/** What scripts rely on stays as each release had it. src/test/resources/released/interface.sh adds a release. */
class ReleasedCommandsTest {
    private static final Path RELEASED = Path.of("src", "test", "resources", "released");
    private static final Cli CLI = new Cli(TestBanks.fitted());

    private static Stream<String> lines(String file) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String release : Contents.files(RELEASED)) {
            if (Files.isDirectory(RELEASED.resolve(release))) {
                lines.addAll(Files.readAllLines(RELEASED.resolve(release).resolve(file)));
            }
        }
        return lines.stream().distinct();
    }

    static Stream<String> synopses() throws IOException {
        return lines("commands.txt");
    }

    static Stream<String> outputs() throws IOException {
        return lines("columns.txt");
    }

    /** A line is a command and its options, of which those that take a value end in "=". */
    @ParameterizedTest
    @MethodSource("synopses")
    void aCommandKeepsItsOptionsAndRequiresNoNewOne(String synopsis) {
        List<String> words = List.of(synopsis.split(" "));
        CommandLine command = Main.commandLine(new Console(new StringWriter(), new StringWriter(), false), null)
                .getSubcommands()
                .get(words.get(0));
        assertThat(command).isNotNull();
        List<CommandLine.Model.OptionSpec> options = command.getCommandSpec().options();

        assertThat(options.stream().flatMap(ReleasedCommandsTest::spellings))
                .containsAll(words.subList(1, words.size()));
        assertThat(options.stream()
                        .filter(CommandLine.Model.OptionSpec::required)
                        .flatMap(ReleasedCommandsTest::spellings))
                .isSubsetOf(words);
    }

    private static Stream<String> spellings(CommandLine.Model.OptionSpec option) {
        return Stream.of(option.names()).map(name -> option.arity().max() > 0 ? name + "=" : name);
    }

    @Test
    void everyModelKeepsItsName() throws IOException {
        assertThat(CLI.rows("models"))
                .extracting(row -> row.values().iterator().next())
                .containsAll(lines("models.txt").toList());
    }

    /** A line is a command and the header of its csv. New columns go at the end, so that positions hold too. */
    @ParameterizedTest
    @MethodSource("outputs")
    void csvKeepsItsColumnsInTheirPlaces(String line) {
        String[] parts = line.split(" -> ");
        assertThat(CLI.ok(parts[0].split(" ")).out().lines().findFirst().orElseThrow() + ",")
                .startsWith(parts[1] + ",");
    }
}
