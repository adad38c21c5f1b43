package org.thermobank.job.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.BankTest;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.Covariance;
import org.thermobank.data.FitChoice;
import org.thermobank.data.Prediction;
import org.thermobank.data.State;
import org.thermobank.data.Version;

class PredictionTest extends BankTest {
    @Test
    void publishedParametersGiveTheReferenceValues() throws IOException {
        try (Thermobank bank = TestBanks.open(location);
                var rows = CsvReader.builder()
                        .ofNamedCsvRecord(Path.of("src/test/resources/reference/solubility-values.csv"))) {
            assertThat(rows.stream().toList()).hasSize(17).allSatisfy(row -> {
                List<Prediction> y = bank.predictor(
                                row.getField("model"),
                                FitChoice.PUBLISHED,
                                row.getField("system").split(" \\+ "))
                        .predict(State.at(
                                Double.parseDouble(row.getField("T_K")),
                                1e5 * Double.parseDouble(row.getField("P_bar"))));
                if (row.getField("y2").startsWith("no")) {
                    assertThat(y.get(0).value()).isNull();
                    assertThat(y.get(0).flags()).contains("no dilute solution");
                } else {
                    assertThat(y.get(0).value())
                            .isCloseTo(Double.parseDouble(row.getField("y2")), withinPercentage(1e-3));
                }
                if (!row.getField("y3").isEmpty()) {
                    assertThat(y.get(1).value())
                            .isCloseTo(Double.parseDouble(row.getField("y3")), withinPercentage(1e-3));
                }
            });
        }
    }

    @Test
    void aPredictionTakesFittedParametersThenPublishedOnesAndSaysWhich() {
        assertThat(cli.rows("predict", "solubility.rk", "CO2", "naphthalene", "--T", "45C", "--P", "100bar..300bar:21"))
                .hasSize(21)
                .allMatch(row -> row.get("origin").equals("fitted"));
        assertThat(cli.ok("predict", "solubility.pr", "R23", "phenanthrene", "--T", "55C", "--P", "150bar")
                        .err())
                .contains("published by Lee et al. I");
    }

    @Test
    void aMissingK12IsAnErrorUnlessItIsSet() {
        assertThat(cli.refused("predict", "solubility.pr", "CO2", "fluorene", "--T", "45C", "--P", "200bar"))
                .contains("no k12", "--set k12=");
        assertThat(predicted("solubility.pr", "CO2", "fluorene", "--T", "45C", "--P", "200bar", "--set", "k12=0.1"))
                .isPositive();
        assertThat(predicted(
                        "solubility.rk", "CO2", "naphthalene", "--T", "35C", "--P", "200bar", "--set", "k12=0.03504"))
                .isCloseTo(0.01728477, withinPercentage(1e-3));
        assertThat(cli.refused(
                        "predict",
                        "solubility.pr",
                        "CO2",
                        "naphthalene",
                        "--T",
                        "45C",
                        "--P",
                        "200bar",
                        "--set",
                        "l12=0.1"))
                .contains("no parameter l12");
    }

    @Test
    void setParametersReferToTheComponentsInTheOrderGiven() {
        assertThat(predicted(
                        "solubility.rk",
                        "CO2",
                        "phenanthrene",
                        "naphthalene",
                        "--T",
                        "35C",
                        "--P",
                        "200bar",
                        "--set",
                        "k12=0.02127",
                        "--set",
                        "k13=0.03504",
                        "--set",
                        "k23=-0.19519"))
                .isCloseTo(0.002677985, withinPercentage(1e-3));
    }

    @Test
    void parametersThatTheAuthorsCouldNotCorrelateAreRefused() {
        assertThat(cli.refused(
                        "predict",
                        "solubility.rk",
                        "CO2",
                        "phenanthrene",
                        "2,3-dimethylnaphthalene",
                        "--T",
                        "35C",
                        "--P",
                        "200bar"))
                .contains("unusable");
    }

    @Test
    void severalFitsWithoutADefaultAreListed() {
        String first = cli.rows("fit", "solubility.chrastil", "CO2", "naphthalene", "--objective", "absolute")
                .get(0)
                .get("fit_id");
        double only = predicted("solubility.chrastil", "CO2", "naphthalene", "--T", "45C", "--P", "200bar");
        String second = cli.rows(
                        "fit", "solubility.chrastil", "CO2", "naphthalene", "--source", "Arenas-Quevedo et al. 2017")
                .get(0)
                .get("fit_id");
        assertThat(cli.refused("predict", "solubility.chrastil", "CO2", "naphthalene", "--T", "45C", "--P", "200bar"))
                .contains("--fit ID", "fit " + first, "fit " + second);
        assertThat(cli.refused("history", "solubility.chrastil", "CO2", "naphthalene"))
                .contains("--fit ID");
        assertThat(predicted(
                        "solubility.chrastil", "CO2", "naphthalene", "--T", "45C", "--P", "200bar", "--fit", first))
                .isEqualTo(only);
        assertThat(cli.refused(
                        "predict",
                        "solubility.rk",
                        "CO2",
                        "naphthalene",
                        "--T",
                        "45C",
                        "--P",
                        "200bar",
                        "--fit",
                        first))
                .contains("is not a fit of");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mcallister", "heric-brewer", "krishnan-laddha", "iulian", "sovilj"})
    void theOrderOfAPairDoesNotMatter(String equation) {
        assertThat(predicted("viscosity." + equation, "2-butanol", "chloroform", "--T", "27C", "--x", "0.7,0.3"))
                .isCloseTo(
                        predicted("viscosity." + equation, "chloroform", "2-butanol", "--T", "27C", "--x", "0.3,0.7"),
                        withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vijayaraghavan", "al-besharah", "iulian"})
    void aTernaryPredictsItsOwnResidualsInAnyOrder(String equation) {
        double calculated = cli.number(
                "select r.calculated from v_residual r join v_fit f on f.fit_id = r.fit_id join v_point p on p.point_id = r.point_id"
                        + " where p.x1 = 0.2704 and f.isotherm_k = 293.15 and f.model = 'viscosity." + equation + "'");
        assertThat(predicted(
                        "viscosity." + equation,
                        "2-butanol",
                        "2-propanol",
                        "chloroform",
                        "--T",
                        "20C",
                        "--x",
                        "0.3267,0.4029,0.2704"))
                .isCloseTo(calculated, withinPercentage(1e-9));
    }

    @Test
    void betweenIsothermsTheLogarithmIsLinearInOneOverTAndSaysSo() {
        // Pure 2-butanol in Sovilj's Table 2: 4.930 and 4.387 mm2/s at 20 and 25 C.
        double weight = (1 / 295.15 - 1 / 293.15) / (1 / 298.15 - 1 / 293.15);
        Map<String, String> row = cli.rows(
                        "predict", "viscosity.sovilj", "2-butanol", "chloroform", "--T", "22C", "--x", "1,0")
                .get(0);
        assertThat(Double.parseDouble(row.get("predicted")))
                .isCloseTo(4.930e-6 * Math.pow(4.387 / 4.930, weight), withinPercentage(1e-6));
        assertThat(row.get("flags")).contains("interpolated");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "viscosity.mcallister 2-butanol chloroform --T 50C --x 0.5,0.5 | extrapolated from the isotherms",
                "viscosity.mcallister 2-butanol chloroform --T 25C --P 300bar --x 0.5,0.5 | data are at ambient pressure",
                "solubility.rk CO2 naphthalene --T 20C --P 200bar | T is outside 308.15 to 328.15 K",
                "solubility.rk CO2 naphthalene --T 45C --P 600bar | P is outside 85 to 391.4 bar",
                "solubility.rk CO2 naphthalene --T 90C --P 90bar | melting point",
                "volume.ism argon krypton --T 134K --P 20MPa --x 0.95,0.05 | x of argon is outside",
                "volume.martin argon --T 120K --P 5MPa | m is at its bound"
            })
    void whatCannotBeTrustedIsFlagged(String arguments, String flag) {
        assertThat(cli.rows(("predict " + arguments).split(" ")).get(0).get("flags"))
                .contains(flag);
    }

    @Test
    void insideTheDataNothingIsFlaggedAndTheUncertaintyFollowsFromTheStandardError() {
        Map<String, String> row = cli.rows(
                        "predict", "solubility.rk", "CO2", "naphthalene", "--T", "45C", "--P", "200bar")
                .get(0);
        assertThat(row)
                .containsEntry("flags", "")
                .containsEntry("quantity", "y2")
                .containsEntry("pressure_pa", "20000000");
        double k12 = fitted("solubility.rk", BINARY, "k12");
        double slope = (predicted(
                                "solubility.rk",
                                "CO2",
                                "naphthalene",
                                "--T",
                                "45C",
                                "--P",
                                "200bar",
                                "--set",
                                "k12=" + (k12 + 1e-6))
                        - Double.parseDouble(row.get("predicted")))
                / 1e-6;
        assertThat(Double.parseDouble(row.get("uncertainty")))
                .isCloseTo(Math.abs(slope) * 0.00106, withinPercentage(1));
    }

    @Test
    void correlatedParametersGiveTheUncertaintyOfTheFullCovariance() {
        try (Thermobank bank = TestBanks.open(location)) {
            State state = State.at(318.15, 200e5);
            Version version =
                    bank.parameters("solubility.pr-lij", "CO2", "naphthalene").get(0);
            Prediction y = bank.predictor("solubility.pr-lij", "CO2", "naphthalene")
                    .predict(state)
                    .get(0);
            double[] slopes = version.parameters().stream()
                    .mapToDouble(p -> (bank.predictor(
                                                    "solubility.pr-lij",
                                                    FitChoice.DEFAULT.set(p.name(), p.estimate() + 1e-7),
                                                    "CO2",
                                                    "naphthalene")
                                            .value(state)
                                    - y.value())
                            / 1e-7)
                    .toArray();
            Covariance c = version.result().covariance();
            assertThat(y.uncertainty())
                    .isCloseTo(
                            Math.sqrt(slopes[0] * slopes[0] * c.get(0, 0)
                                    + 2 * slopes[0] * slopes[1] * c.get(0, 1)
                                    + slopes[1] * slopes[1] * c.get(1, 1)),
                            withinPercentage(0.1));
        }
    }

    @Test
    void equationsOfStateNeedNoFit() {
        assertThat(predicted("volume.ism", "argon", "--T", "120K", "--P", "10MPa"))
                .isCloseTo(32.1198e-6, withinPercentage(1e-3));
        assertThat(predicted("volume.martin", "isopentane", "--T", "398.15K", "--V", "142.27cm3/mol", "--published")
                        / 101325)
                .isCloseTo(30.612, within(0.05));
        assertThat(predicted("volume.pr", "methanol", "--T", "300K", "--P", "1atm"))
                .isLessThan(1e-4);
    }

    @Test
    void aWrongStateIsRefused() {
        assertThat(cli.refused("predict", "solubility.rk", "CO2", "naphthalene", "--T", "318", "--P", "200bar"))
                .contains("--T", "unit");
        assertThat(cli.refused("predict", "solubility.rk", "CO2", "naphthalene", "--T", "45C"))
                .contains("needs a pressure");
        assertThat(cli.refused("predict", "solubility.rk", "CO2", "naphthalene", "--T", "-300C", "--P", "1bar"))
                .contains("temperature");
        assertThat(cli.refused(
                        "predict", "viscosity.sovilj", "chloroform", "2-butanol", "--T", "25C", "--x", "0.3,0.8"))
                .contains("add up to 1.1");
        assertThat(cli.refused("predict", "viscosity.sovilj", "chloroform", "2-butanol", "--T", "25C", "--x", "NaN,1"))
                .contains("not a mole fraction");
        assertThat(cli.refused(
                        "predict",
                        "solubility.rk",
                        "CO2",
                        "naphthalene",
                        "--T",
                        "45C",
                        "--P",
                        "1bar",
                        "--at-version",
                        "3"))
                .contains("no version 3");
    }

    @Test
    void aPredictionFromTheBinariesAloneCarriesTheirRangeAndStaleness() {
        cli.ok("import", EXAMPLE);
        Cli.Result result = cli.ok(
                "predict",
                "solubility.pr",
                "CO2",
                "naphthalene",
                "biphenyl",
                "--set",
                "k23=0",
                "--T",
                "290K",
                "--P",
                "200bar",
                "--format",
                "csv");
        assertThat(result.out()).contains("T is outside 308.15 to 328.15 K", ",biphenyl,");
        assertThat(result.err()).contains("fitted parameters", "is stale");
    }

    @Test
    void aVersionThatOneIsothermHasLeavesTheOthersInPlace() {
        double before = predicted("viscosity.mcallister", "chloroform", "2-butanol", "--T", "35C", "--x", "0.3,0.7");
        cli.ok(
                "exclude",
                cli.value(
                        "select point_id from v_point where system = 'chloroform + 2-butanol' and x1 = 0.383 and temperature_k = 293.15"),
                "--reason",
                "made up");
        cli.ok("refit");
        assertThat(predicted(
                        "viscosity.mcallister",
                        "chloroform",
                        "2-butanol",
                        "--T",
                        "35C",
                        "--x",
                        "0.3,0.7",
                        "--at-version",
                        "2"))
                .isEqualTo(before);
    }
}
