package org.thermobank.job.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.thermobank.Answers;
import org.thermobank.BankTest;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.format.thermoml.MadeUp;
import org.thermobank.store.Contents;

class ReplacementTest extends BankTest {
    private static final String WITH_TYPO = example().replace("308.15,138,0.0139", "308.15,138,0.0193");
    private static final String CORRECTED = example().replace("318.15,85,0.0011\n", "");
    private static final String ROWS =
            "select uncertainty, excluded, note from v_point where source = 'Made-up notes' order by temperature_k";

    @Test
    void aPlainImportOfACorrectedSheetNamesBothRowsAndTheOption() {
        cli.ok("import", madeUp("sheet-with-typo.csv", WITH_TYPO));
        assertThat(cli.ok("import", madeUp("sheet-corrected.csv", CORRECTED)).err())
                .contains("0.0193", "0.0139", "0.0011", "--replace");
        assertThat(values()).hasSize(13);
        cli.ok("import", madeUp("sheet-corrected.csv", CORRECTED), "--replace");
        assertThat(values()).hasSize(11).contains("0.0139").doesNotContain("0.0193", "0.0011");
    }

    @Test
    void aReplacedSheetGivesTheAnswersOfABankThatOnlySawTheRightOne() {
        imported(madeUp("sheet-with-typo.csv", WITH_TYPO), "--refit");
        var wrong = Answers.of(location);
        String corrected = madeUp("sheet-corrected.csv", CORRECTED);
        String id = imported(corrected, "--replace", "--refit");
        Cli other = new Cli(TestBanks.fitted());
        other.ok("import", corrected, "--refit");
        Answers.assertSame(Answers.of(location), Answers.of(other.bank()));
        assertThat(column(cli.rows("history", "solubility.rk", "CO2", "naphthalene"), "n_points"))
                .containsExactly("42", "54", "53");
        assertThat(cli.rows("verify")).isEmpty();

        cli.ok("withdraw", id, "--reason", "the first was right");
        cli.ok("refit");
        Answers.assertSame(Answers.of(location), wrong);
    }

    @Test
    void pointsThatWereReplacedAreNotCountedWhenTheirSourceGoesAndComesBack() {
        cli.ok("import", madeUp("sheet.csv", WITH_TYPO));
        cli.ok("import", madeUp("sheet.csv", CORRECTED), "--replace");
        assertThat(cli.ok("withdraw", "--source", "Sahihi et al. 2010", "--reason", "a test")
                        .err())
                .contains(": 11 points.")
                .doesNotContain("What it replaced");
        assertThat(cli.ok("reinstate", "--source", "Sahihi et al. 2010").err())
                .contains(": 11 points.")
                .doesNotContain("What it replaced");
    }

    @Test
    void aDryRunShowsTheDifferencesAndChangesNothing() {
        cli.ok("import", madeUp("sheet.csv", WITH_TYPO));
        var before = Contents.of(location);
        Cli.Result result = cli.ok("import", madeUp("sheet.csv", CORRECTED), "--replace", "--dry-run");
        assertThat(result.out() + result.err()).contains("0.0193", "0.0139", "0.0011");
        Contents.assertSame(Contents.of(location), before);
    }

    @Test
    void replacingWithTheSameTableChangesNothing() {
        cli.ok("import", madeUp("sheet.csv", WITH_TYPO));
        cli.ok("import", madeUp("sheet.csv", CORRECTED), "--replace");
        var before = Contents.of(location);
        cli.ok("import", madeUp("sheet.csv", CORRECTED), "--replace");
        assertThat(cli.ok("import", madeUp("sheet.csv", CORRECTED)).err()).doesNotContain("--replace");
        Contents.assertSame(Contents.of(location), before);
    }

    @Test
    void uncertaintiesNotesAndExclusionsFollowTheFile() {
        cli.ok("import", densities("290,998.8,0.1,,", "300,996.5,0.1,old note,", "310,993.3,0.1,,a bubble"));
        String changed = densities("290,998.8,0.3,,a leak", "300,996.5,0.1,new note,", "310,993.3,0.1,,");
        var first = cli.rows("sql", ROWS);
        assertThat(cli.ok("import", changed).err())
                .contains("the uncertainty of point", "the note of point", "the exclusion of point", "--replace");
        assertThat(cli.rows("sql", ROWS)).isEqualTo(first);

        String id = imported(changed, "--replace");
        assertThat(cli.rows("sql", ROWS))
                .containsExactly(row("0.3", true, "a leak"), row("0.1", false, "new note"), row("0.1", false, ""));
        cli.ok("withdraw", id, "--reason", "the wrong file");
        assertThat(cli.rows("sql", ROWS)).isEqualTo(first);
    }

    @Test
    void theUsersDecisionsAboutUnchangedRowsStay() {
        cli.ok("import", densities("290,998.8,0.1,,", "300,996.5,0.1,,a bubble", "310,993.3,0.1,,"));
        List<String> ids = column(
                cli.rows("sql", "select point_id from v_point where source = 'Made-up notes' order by temperature_k"),
                "point_id");
        cli.ok("exclude", ids.get(0), "--reason", "mine");
        cli.ok("include", ids.get(1));
        cli.ok("import", densities("290,998.8,0.1,,", "300,996.5,0.1,,a bubble", "310,993.4,0.1,,"), "--replace");
        assertThat(cli.rows("sql", ROWS))
                .containsExactly(row("0.1", true, "mine"), row("0.1", false, ""), row("0.1", false, ""));
    }

    @Test
    void anotherTableOfTheSameSourceIsLeftAlone() {
        cli.ok("import", densities("290,998.8,0.1,,", "300,996.5,0.1,,"));
        String other = madeUp(
                "other.csv",
                "# source: Made-up notes",
                "# components: water",
                "T/K,rho/(kg/m3)",
                "320,989.4",
                "330,984.8");
        assertThat(cli.ok("import", other).err()).doesNotContain("--replace");
        cli.ok("import", densities("290,998.9,0.1,,"), "--replace");
        assertThat(column(
                        cli.rows(
                                "sql",
                                "select measured from v_point where source = 'Made-up notes' order by temperature_k"),
                        "measured"))
                .containsExactly("998.9", "989.4", "984.8");
    }

    @Test
    void aTableWhoseSoluteIsMendedMovesToTheRightSystem() {
        cli.ok("import", madeUp("sheet.csv", example().replace("+ naphthalene", "+ acridine")));
        cli.ok("import", madeUp("sheet.csv", example()), "--replace");
        assertThat(cli.value("select distinct system from v_point where source = 'Sahihi et al. 2010'"))
                .isEqualTo(BINARY);
    }

    @Test
    void mendedConstantsTakeThePlaceOfThePreferredOnes() {
        cli.ok("import", constants("naphthalene,wrong alias,757,40.1"));
        cli.ok("prefer", "naphthalene", "critical", "--source", "Made-up handbook");
        cli.ok("import", constants("naphthalene,,751,40.1"), "--replace");
        assertThat(cli.number("select tc_k from v_component where name = 'naphthalene'"))
                .isEqualTo(751);
        assertThat(cli.number("select count(*) from v_constant where amount = 757"))
                .isZero();
        assertThat(cli.refused("show", "wrong alias")).contains("unknown component");
    }

    @Test
    void aFileThatIsRefusedReplacesNothing() {
        cli.ok("import", madeUp("sheet.csv", WITH_TYPO));
        var before = Contents.of(location);
        cli.refused("import", madeUp("sheet.csv", CORRECTED.replace("+ naphthalene", "+ napthalene")), "--replace");
        assertThat(cli.refused("import", madeUp("paper.xml", MadeUp.file("0.00085")), "--replace"))
                .contains("--replace is for a table");
        Contents.assertSame(Contents.of(location), before);
    }

    @Test
    void aSecondRunAtTheSameStatesIsNoCopy() {
        cli.ok("import", densities("290,998.8,,,", "300,996.5,,,"));
        cli.ok("import", secondRun("290,998.7", "300,996.4"));
        cli.ok("import", secondRun("290,998.7", "300,996.6"), "--replace");
        assertThat(measured()).containsExactlyInAnyOrder("998.8", "996.5", "998.7", "996.6");
    }

    @Test
    void aRowThatAnotherTableHoldsTooStays() {
        cli.ok("import", densities("290,998.8,,,", "300,996.5,,,", "310,993.3,,,"));
        String other = imported(secondRun("290,998.8", "320,989.4", "330,984.8"));
        assertThat(cli.ok("import", densities("300,996.5,,,", "310,993.3,,,"), "--replace")
                        .err())
                .contains("import " + other + " holds it too");
        assertThat(measured()).hasSize(5);
    }

    @Test
    void aRenamedTableIsStillKnownWhenAllItsValuesChange() {
        cli.ok("import", densities("290,998.8,,,", "300,996.5,,,"));
        cli.ok("import", secondRun("290,998.8", "300,996.5", "310,993.3"), "--replace");
        cli.ok("import", secondRun("290,998.9", "300,996.6", "310,993.4"), "--replace");
        assertThat(measured()).containsExactlyInAnyOrder("998.9", "996.6", "993.4");
    }

    @Test
    void exclusionsOutlastAMendedSourceAndANewValueIsPointedOut() {
        String file = densities("290,998.8,0.1,,", "300,996.5,0.1,,");
        cli.ok("import", file, "--source", "Made-up ntoes");
        cli.ok("exclude", "--source", "Made-up ntoes", "--reason", "a leak");
        assertThat(cli.ok("import", densities("290,998.8,0.1,,", "300,996.6,0.1,,"), "--replace")
                        .err())
                .contains("has a new value, and counts");
        assertThat(cli.rows("sql", ROWS)).containsExactly(row("0.1", true, "a leak"), row("0.1", false, ""));
    }

    @Test
    void aValueThatWasCorrectedInTheBankDoesNotComeBack() {
        cli.ok("import", densities("290,908,,,"));
        cli.ok(
                "correct",
                "--dataset",
                cli.value("select max(dataset_id) from v_dataset"),
                "--factor",
                "1.1",
                "--reason",
                "made up");
        assertThat(cli.refused("import", densities("290,908,,,"), "--replace", "--phase", "liquid"))
                .contains("was corrected in the bank");
        cli.ok("import", densities("290,998.8,,,"), "--replace");
        assertThat(measured()).containsExactly("998.8");
    }

    @Test
    void oneSheetDoesNotReplaceAWholeWorkbook() throws IOException {
        Path book = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                Workbook workbook = new Workbook(out, "made up", "1.0")) {
            for (int t : new int[] {290, 300}) {
                Worksheet sheet = workbook.newWorksheet("at " + t);
                sheet.value(0, 0, "T/K");
                sheet.value(0, 1, "rho/(kg/m3)");
                sheet.value(1, 0, t);
                sheet.value(1, 1, 997);
            }
        }
        cli.ok("import", book.toString(), "--source", "Made-up notes", "--components", "water");
        assertThat(cli.refused(
                        "import",
                        book.toString(),
                        "--source",
                        "Made-up notes",
                        "--components",
                        "water",
                        "--sheet",
                        "2",
                        "--replace"))
                .contains("Leave out --sheet");
        assertThat(measured()).hasSize(2);
    }

    private String secondRun(String... rows) {
        return madeUp(
                "second.csv",
                "# source: Made-up notes",
                "# components: water",
                "T/K,rho/(kg/m3)",
                String.join("\n", rows));
    }

    private List<String> measured() {
        return column(cli.rows("sql", "select measured from v_point where source = 'Made-up notes'"), "measured");
    }

    private String densities(String... rows) {
        return madeUp(
                "notes.csv",
                "# source: Made-up notes",
                "# components: water",
                "T/K,rho/(kg/m3),u(rho),note,excluded",
                String.join("\n", rows));
    }

    private String constants(String row) {
        return madeUp("constants.csv", "# source: Made-up handbook", "name,aliases,Tc/K,Pc/bar", row);
    }

    private static Map<String, String> row(String uncertainty, boolean excluded, String note) {
        return Map.of("uncertainty", uncertainty, "excluded", String.valueOf(excluded), "note", note);
    }

    private List<String> values() {
        return column(cli.rows("sql", "select measured from v_point where source = 'Sahihi et al. 2010'"), "measured");
    }
}
