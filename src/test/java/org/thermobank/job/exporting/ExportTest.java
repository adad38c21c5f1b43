package org.thermobank.job.exporting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.BankTest;
import org.thermobank.Cli;
import org.thermobank.TestBanks;

class ExportTest extends BankTest {
    private static final String POINTS =
            "select source, doi, system, property, phase, temperature_k, pressure_pa, x1, x2, measured, unit, uncertainty, excluded, note from v_point where source = '=Made-up' order by property, measured";

    @ParameterizedTest
    @ValueSource(strings = {"csv", "thermoml"})
    void exportedPointsImportIntoANewBankUnchanged(String format) {
        cli.ok(
                "import",
                madeUp("solid.csv", "name,formula", "madeupene,C9H10O3"),
                madeUp(
                        "a.csv",
                        "# source: =Made-up",
                        "# components: CO2 + madeupene",
                        "T/K,P/bar,y2,u(y2),note,excluded",
                        "310,100,0.001,0.0001,@first,",
                        "310,200,0.002,0.0001,,leak"),
                madeUp(
                        "b.csv",
                        "# source: =Made-up",
                        "# components: chloroform + 2-butanol",
                        "# phase: liquid",
                        "T/K,P/kPa,x1,nu/(mm2/s)",
                        "298.15,101,0.25,2.1"));
        Path out = folder.resolve("out");
        cli.ok("export", "--to", format, "--source", "=Made-up", "--out", out.toString());

        Cli other = new Cli(TestBanks.fitted());
        other.ok("import", out.toString());
        assertThat(other.rows("sql", POINTS)).hasSize(3).isEqualTo(cli.rows("sql", POINTS));
        assertThat(column(cli.rows("sql", POINTS), "source")).containsOnly("'=Made-up");
    }

    @Test
    void anExportOfTheWholeBankAddsNothingToIt() {
        String file = folder.resolve("all.csv").toString();
        cli.ok("export", "--to", "csv", "--out", file);
        String census = census();
        cli.ok("import", file);
        assertThat(census()).isEqualTo(census);
    }

    @Test
    void parametersLeaveWithTheConstantsTheyWereFittedWith() throws IOException {
        cli.ok("import", madeUp("constants.csv", "# source: Made-up", "name,Tc/K", "naphthalene,751"));
        cli.ok("prefer", "naphthalene", "--source", "Made-up");
        Cli.Result result =
                cli.ok("export", "--to", "teqp", "--model", "solubility.pr", "CO2", "naphthalene", "phenanthrene");
        var model = new ObjectMapper().readTree(result.out()).get("model");
        assertThat(model.get("Tcrit / K").get(1).asDouble()).isEqualTo(748.4);
        assertThat(model.get("kmat").get(0).get(1).asDouble()).isCloseTo(0.11501, within(2e-4));
        assertThat(model.get("kmat").get(1).get(2).asDouble()).isCloseTo(0.1049, within(2e-3));
        assertThat(result.err()).contains("is stale");
    }

    @Test
    void aFormatThatCannotCarryL12RefusesTheFit() {
        assertThat(cli.refused("export", "--to", "thermo", "--model", "solubility.pr-lij", "CO2", "naphthalene"))
                .contains("l12");
        assertThat(cli.refused("export", "--to", "clapeyron", "--model", "solubility.pr-lij"))
                .contains("--out");
        cli.ok("export", "--to", "clapeyron", "--model", "solubility.pr-lij", "--out", folder.toString());
        assertThat(folder.resolve("solubility_pr-lij_unlike.csv")).content().contains("naphthalene");
        assertThat(cli.ok(
                                "export",
                                "--to",
                                "parameters-csv",
                                "--published",
                                "--source",
                                "Lee et al. I",
                                "CO2",
                                "biphenyl")
                        .out())
                .contains("0.07898");
    }
}
