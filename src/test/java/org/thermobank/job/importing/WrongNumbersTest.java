package org.thermobank.job.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.BankTest;

/** Made-up tables with a wrong constant or a lost scale, of substances that the bank knows nothing else about. */
class WrongNumbersTest extends BankTest {
    private static String file(String name) {
        return "src/test/resources/cases/made-up-" + name + ".csv";
    }

    private List<String> excluded() {
        return column(
                cli.rows("sql", "select excluded from v_point where source = 'Test' order by point_id"), "excluded");
    }

    @Test
    void anOmegaThatContradictsTheBoilingPointIsDoubted() {
        assertThat(cli.run("import", file("omega-contradicts-tb")).err())
                .contains("omega is about 0.6", "not 0.17", "--trust");
        assertThat(cli.number("select count(*) from v_component where name = 'alkane X'"))
                .isZero();
    }

    @Test
    void soIsABoilingPointThatArrivesLater() {
        cli.ok(
                "import",
                madeUp("critical.csv", "name,Tc/K,Pc/MPa,omega", "alkane X,675,1.68,0.17"),
                "--source",
                "Test");
        assertThat(cli.run("import", madeUp("boiling.csv", "name,Tb/K", "alkane X,508.6"), "--source", "Test")
                        .err())
                .contains("omega is about 0.6");
    }

    @Test
    void aLargeSolubilityOfAHeavyHighMeltingSolidIsDoubtedUntilItIsCorrected() {
        cli.ok("import", file("lost-scale-name"));
        assertThat(cli.ok("import", file("lost-scale")).err())
                .contains("182 K below its melting point", "lost power of ten");
        assertThat(excluded()).hasSize(6).containsOnly("true");
        cli.ok(
                "correct",
                "--dataset",
                cli.value("select dataset_id from v_dataset where source = 'Test'"),
                "--factor",
                "1e-5",
                "--reason",
                "10^5 y");
        assertThat(cli.number("select count(*) from v_point where source = 'Test' and not excluded"))
                .isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"0.0002, 0.0003, true false false false", "0.2, 0.0003, true true true true"})
    void oneSuchValueIsASlipAndSeveralAreTheWholeTablesScale(String second, String third, String expected) {
        cli.ok("import", madeUp("name.csv", "name,formula", "drug X,C24H32O4"), "--source", "Test");
        cli.ok(
                "import",
                madeUp(
                        "y.csv",
                        "T/K,P/bar,y2",
                        "308,100,0.1",
                        "308,150," + second,
                        "308,200," + third,
                        "308,250,0.0004"),
                "--source",
                "Test",
                "--components",
                "CO2 + drug X");
        assertThat(String.join(" ", excluded())).isEqualTo(expected);
    }

    @Test
    void aLiquidThinnerThanAGasIsDoubted() {
        cli.ok("import", file("liquid-viscosity-names"));
        assertThat(cli.ok("import", file("liquid-viscosity-too-low")).err())
                .contains("is that of a gas, not of a liquid");
        assertThat(excluded()).containsExactly("true", "true");
    }

    /** Rounded handbook values: hydrogen at its boiling point, and ethane close to its critical point. */
    @ParameterizedTest
    @CsvSource({"hydrogen, 20.3, 1.013, 0.0133", "ethane, 303, 47, 0.03"})
    void liquidsThatAreSoThinPass(String liquid, String kelvins, String bars, String centipoises) {
        cli.ok(
                "import",
                madeUp("thin.csv", "# phase: liquid", "T/K,P/bar,eta/cP", String.join(",", kelvins, bars, centipoises)),
                "--source",
                "Test",
                "--components",
                liquid);
        assertThat(excluded()).containsExactly("false");
    }
}
