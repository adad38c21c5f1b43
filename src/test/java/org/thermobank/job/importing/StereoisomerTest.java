package org.thermobank.job.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.BankTest;
import org.thermobank.format.thermoml.MadeUp;

/** The names and keys are the archive's; the measurements are made up. */
class StereoisomerTest extends BankTest {
    private static final String MENTHOL = "NOOLISFMXDJSKH-KXUCPTDWSA-N";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"L-menthol|DL-menthol", "DL-menthol|L-menthol", "(-)-menthol|(.+-.)-menthol", "rac-menthol|menthol"
            })
    void aRacemateStaysApartFromItsEnantiomerInEitherOrder(String first, String second) {
        cli.ok("import", paper(1, first), paper(2, second), paper(3, first), paper(4, second));
        assertThat(cli.rows(
                        "sql",
                        "select system, count(*) as n from v_point where system like '%menthol' group by system"))
                .containsExactlyInAnyOrder(Map.of("system", first, "n", "2"), Map.of("system", second, "n", "2"));
        assertThat(cli.refused("show", MENTHOL)).contains(first, second);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"L-menthol|(1R,2S,5R)-2-isopropyl-5-methylcyclohexanol", "DL-menthol|(.+-.)-menthol"})
    void twoNamesOfOneFormAreOneComponent(String first, String second) {
        cli.ok("import", paper(1, first), paper(2, second));
        assertThat(cli.value("select name from v_component where inchikey = '" + MENTHOL + "'"))
                .isEqualTo(first);
    }

    @Test
    void aBankThatHasThemJoinedIsToldHowToPartThem() {
        cli.ok("import", paper(1, "L-menthol"));
        cli.ok("edit", "L-menthol", "--alias", "DL-menthol");
        String racemate = paper(2, "DL-menthol");
        assertThat(cli.ok("import", racemate).err()).contains("withdraw its sources, drop the alias");
        cli.ok("withdraw", "--source", "Madeup 2002", "--reason", "the racemate");
        cli.ok("edit", "L-menthol", "--drop-alias", "DL-menthol");
        cli.ok("import", racemate);
        assertThat(column(
                        cli.rows("sql", "select system from v_point where system like '%menthol' order by 1"),
                        "system"))
                .containsExactly("DL-menthol", "L-menthol");
    }

    private String paper(int number, String compound) {
        return madeUp(
                number + ".xml",
                MadeUp.file("0.00" + number)
                        .replace(
                                "<sCommonName>Water</sCommonName>",
                                "<sStandardInChIKey>" + MENTHOL + "</sStandardInChIKey><sCommonName>" + compound
                                        + "</sCommonName>")
                        .replace("H2O", "C10H20O")
                        .replace("2001", "200" + number));
    }
}
