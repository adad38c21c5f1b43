package org.thermobank.job.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.BankTest;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.Fit;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Version;

class FittingTest extends BankTest {
    @ParameterizedTest
    @CsvSource({"--objective, absolute, -0.18129, 13.21", "--fugacity-at, measured, -0.17937, 12.71"})
    void optionsDefineAFitOfTheirOwn(String option, String value, double k12, double aad) {
        Map<String, String> row = cli.rows("fit", "solubility.rk", "benzoic acid", "CO2", option, value)
                .get(0);
        assertThat(Double.parseDouble(row.get("estimate"))).isCloseTo(k12, within(2e-4));
        assertThat(Double.parseDouble(row.get("aad_percent"))).isCloseTo(aad, within(0.05));
        assertThat(row)
                .isEqualTo(cli.rows("sql", "select * from v_parameter where fit_id = " + row.get("fit_id"))
                        .get(0));
        assertThat(cli.rows("fit", "solubility.rk", "CO2", "benzoic acid", option, value))
                .containsExactly(row);
        assertThat(cli.rows("predict", "solubility.rk", "CO2", "benzoic acid", "--T", "318K", "--P", "200bar")
                        .get(0)
                        .get("fit_id"))
                .isNotEqualTo(row.get("fit_id"));
    }

    @Test
    void aFitPerIsothermGainsNewIsothermsAndLeavesUntouchedOnesAlone() {
        assertThat(column(cli.rows("fit", "solubility.rk", "CO2", "naphthalene", "--per-isotherm"), "isotherm_k"))
                .containsExactly("308.15", "328.15");
        cli.ok("import", EXAMPLE, "--refit");
        assertThat(cli
                        .rows(
                                "sql",
                                "select isotherm_k, version, n_points from v_fit where origin = 'fitted' and model = 'solubility.rk' and isotherm_k > 0 order by 1")
                        .stream()
                        .map(row -> String.join(" ", row.values())))
                .containsExactly("308.15 2 32", "318.15 1 5", "328.15 1 17");
    }

    @Test
    void aFitOfOneSourceIgnoresTheOthers() {
        Map<String, String> row = cli.rows(
                        "fit", "solubility.rk", "CO2", "naphthalene", "--source", "McHugh & Paulaitis 1980")
                .get(0);
        assertThat(row).containsEntry("n_points", "9").containsEntry("source", "McHugh & Paulaitis 1980");
        cli.ok("import", EXAMPLE);
        assertThat(column(cli.rows("status"), "fit_id")).isNotEmpty().doesNotContain(row.get("fit_id"));
    }

    @Test
    void fittingATernaryFirstRemakesItsStaleBinaries() {
        cli.ok("import", EXAMPLE);
        List<Map<String, String>> rows = cli.rows("fit", "solubility.rk", "CO2", "phenanthrene", "naphthalene");
        assertThat(rows).hasSize(1);
        assertThat(Double.parseDouble(rows.get(0).get("estimate"))).isCloseTo(-0.0575, within(1e-4));
        assertThat(column(cli.rows("status"), "model")).hasSize(7).doesNotContain("solubility.rk");
    }

    @Test
    void anIsothermalK23BuildsOnIsothermalBinaries() {
        cli.ok("fit", "solubility.rk", "CO2", "naphthalene", "--per-isotherm");
        try (Thermobank bank = TestBanks.open(location)) {
            Version version = bank.fit(
                            "solubility.rk",
                            FitOptions.DEFAULT.withPerIsotherm(true),
                            "CO2",
                            "naphthalene",
                            "phenanthrene")
                    .made()
                    .get(0);
            assertThat(version.result().notes())
                    .anyMatch(note -> note.contains("Lee et al. II published for carbon dioxide + phenanthrene"));
            assertThat(version.parents())
                    .extracting(
                            parent -> parent.fit().title(),
                            parent -> parent.fit().origin())
                    .containsExactlyInAnyOrder(
                            tuple("solubility.rk for " + BINARY + " at 308.15 K", Fit.Origin.FITTED),
                            tuple("solubility.rk for carbon dioxide + phenanthrene at 308 K", Fit.Origin.PUBLISHED));
        }
    }

    @Test
    void aFitThatCannotBeMadeIsRefusedAndLeavesNothing() {
        cli.ok(
                "import",
                madeUp("solid.csv", "# source: Made-up", "name,formula", "madeupene,C9H10O3"),
                madeUp(
                        "points.csv",
                        "# source: Made-up",
                        "# components: CO2 + madeupene",
                        "T/K,P/bar,y2",
                        "310,100,0.001",
                        "310,150,0.002",
                        "310,200,0.003"));
        String census = census();
        assertThat(cli.refused("fit", "solubility.pr", "CO2", "madeupene")).contains("missing constant", "madeupene");
        assertThat(cli.refused("fit", "solubility.pr", "CO2", "fluorene")).contains("too few points");
        assertThat(cli.refused("fit", "viscosity.grunberg-nissan", "chloroform", "2-butanol"))
                .contains("density");
        assertThat(cli.refused("fit", "solubility.pr", "CO2")).contains("at least 2 components");
        assertThat(cli.refused("fit", "solubility.pr", "CO2", "carbon dioxide")).contains("twice");
        assertThat(cli.refused("fit", "solubility.xy", "CO2", "naphthalene")).contains("solubility.pr");
        assertThat(cli.refused("fit", "solubility.pr", "CO2", "naphthalene", "--source", "Nobody"))
                .contains("unknown source");
        assertThat(cli.refused("fit", "volume.ism", "argon", "krypton", "--fugacity-at", "measured"))
                .contains("no meaning");
        assertThat(census()).isEqualTo(census);
    }

    @Test
    void allFitsEverySystemWithEnoughDataAndSaysWhyNotTheRest() {
        cli.ok(
                "import",
                madeUp(
                        "points.csv",
                        "# source: Made-up",
                        "# components: CO2 + fluorene",
                        "T/K,P/bar,y2",
                        "310,100,0.001"));
        Cli.Result result = cli.ok("fit", "solubility.chrastil", "--all");
        assertThat(result.err()).contains("5 new versions, 1 skipped", "carbon dioxide + fluorene: too few points");
        assertThat(cli.number("select aad_percent from v_fit where model = 'solubility.chrastil' and system = '"
                        + BINARY + "'"))
                .isCloseTo(5.68, within(0.05));
        assertThat(cli.ok("fit", "solubility.chrastil", "--all").err()).contains("0 new versions, 5 up to date");
        assertThat(staleSystems()).isEmpty();
    }

    @Test
    void weightsFollowTheStatedUncertainties() {
        cli.ok(
                "import",
                madeUp(
                        "points.csv",
                        "# source: Made-up",
                        "# components: CO2 + fluorene",
                        "T/K,P/bar,y2,u(y2)",
                        "310,150,0.0020,0.00001",
                        "310,200,0.0050,0.005",
                        "310,250,0.0060,0.006"));
        String fit = cli.rows("fit", "solubility.pr", "CO2", "fluorene", "--weighted")
                .get(0)
                .get("fit_id");
        assertThat(cli.number("select deviation_percent from v_residual where measured = 0.002 and fit_id = " + fit))
                .isCloseTo(0, within(0.1));
    }

    @Test
    void viscosityFitsOfTheSeedMatchTheReference() throws IOException {
        List<String> reference = Files.readAllLines(Path.of("src/test/resources/reference/viscosity-fits.csv"));
        Map<String, Double> stored = cli
                .rows(
                        "sql",
                        "select model, system, isotherm_k, aad_percent from v_fit where origin = 'fitted' and model like 'viscosity%'")
                .stream()
                .collect(Collectors.toMap(
                        row -> row.get("model") + "," + row.get("system") + "," + row.get("isotherm_k"),
                        row -> Double.valueOf(row.get("aad_percent"))));
        assertThat(reference).hasSize(61);
        for (String line : reference.subList(1, reference.size())) {
            List<String> cells = List.of(line.split(","));
            assertThat(stored.get(String.join(",", cells.subList(0, 3))))
                    .as(line)
                    .isCloseTo(Double.parseDouble(cells.get(3)), within(0.05));
        }
    }

    @Test
    void aTernaryOnANewBankFirstRunsTheStandingFitsOfItsBinaries() {
        Map<String, String> row = new Cli(TestBanks.absent())
                .rows("fit", "solubility.pr", "CO2", "naphthalene", "phenanthrene")
                .get(0);
        assertThat(Double.parseDouble(row.get("estimate"))).isCloseTo(0.1049, within(2e-3));
    }
}
