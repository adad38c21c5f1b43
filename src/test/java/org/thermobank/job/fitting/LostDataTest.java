package org.thermobank.job.fitting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thermobank.Answers;
import org.thermobank.BankTest;
import org.thermobank.Cli;

class LostDataTest extends BankTest {
    private static final String[] ACRIDINE = {"solubility.rk", "CO2", "acridine", "--T", "45C", "--P", "200bar"};

    @Test
    void aFitWithoutItsDataStopsAnsweringSaysSoOnceAndComesBack() {
        double published = predicted(ACRIDINE);
        cli.ok("import", EXAMPLE, "--components", "CO2 + acridine");
        cli.ok("fit", "solubility.rk", "CO2", "acridine");
        double fitted = predicted(ACRIDINE);
        Cli.Result excluded = cli.ok("exclude", "--source", "Sahihi et al. 2010", "--reason", "the wrong solute");

        assertThat(cli.ok("refit").err()).contains("solubility.rk for carbon dioxide + acridine");
        assertThat(cli.ok("refit").err()).contains("Nothing to do");
        assertThat(cli.rows("status")).isEmpty();
        assertThat(predicted(ACRIDINE)).isEqualTo(published).isNotEqualTo(fitted);
        assertThat(cli.ok("export", "--to", "parameters-csv", "--model", "solubility.rk", "CO2", "acridine")
                        .out())
                .contains("published")
                .doesNotContain("fitted");
        assertThat(cli.rows("verify")).isEmpty();
        cli.ok("report", "--out", folder.resolve("report").toString(), "acridine");

        takeBack(excluded);
        cli.ok("refit");
        assertThat(predicted(ACRIDINE)).isEqualTo(fitted);
        assertThat(cli.rows("history", "solubility.rk", "CO2", "acridine")
                        .get(1)
                        .get("reason"))
                .contains("stopped answering", "the wrong solute");
    }

    @Test
    void aLostIsothermDoesNotHideItsNeighbours() {
        String[] state = {"solubility.pr", "CO2", "naphthalene", "--T", "308.15K", "--P", "200bar", "--fit", ""};
        List<Map<String, String>> made = cli.rows("fit", "solubility.pr", "CO2", "naphthalene", "--per-isotherm");
        state[8] = made.get(0).get("fit_id");
        double first = predicted(state);
        List<String> ids = column(
                cli.rows(
                        "sql",
                        "select point_id from v_point where not excluded and system = '" + BINARY
                                + "' and temperature_k < 309"),
                "point_id");
        List<String> exclude = new ArrayList<>(List.of("exclude", "--reason", "made up"));
        exclude.addAll(ids);
        Cli.Result excluded = cli.ok(exclude.toArray(String[]::new));
        cli.ok("refit");

        Map<String, String> answer = cli.rows(
                        "predict", state[0], state[1], state[2], "--T", "308.15K", "--P", "200bar", "--fit", state[8])
                .get(0);
        assertThat(answer.get("flags")).contains("isotherm");
        assertThat(Double.parseDouble(answer.get("predicted"))).isPositive().isNotEqualTo(first);
        cli.ok("report", "--out", folder.resolve("report").toString(), "CO2", "naphthalene");

        takeBack(excluded);
        cli.ok("refit");
        assertThat(predicted(state)).isEqualTo(first);
    }

    @Test
    void whatBuildsOnALostFitStopsWithIt() {
        var first = Answers.of(location);
        String query = "select count(*) from v_fit where origin = 'fitted' and system = '" + TERNARY + "'";
        List<String> exclude = new ArrayList<>(List.of("exclude", "--reason", "made up"));
        exclude.addAll(column(
                cli.rows("sql", "select point_id from v_point where not excluded and system = '" + BINARY + "'"),
                "point_id"));
        double before = cli.number(query);
        Cli.Result excluded = cli.ok(exclude.toArray(String[]::new));
        cli.ok("refit");
        assertThat(cli.rows("status")).isEmpty();
        assertThat(cli.number("select count(*) from v_fit where origin = 'fitted' and system = '" + BINARY + "'"))
                .isZero();
        assertThat(cli.number(
                        "select count(*) from v_version f join version_parent p on p.version_id = f.version_id join v_version parent on parent.version_id = p.parent_id"
                                + " where f.is_current and not parent.is_current and f.origin = 'fitted'"))
                .isZero();
        takeBack(excluded);
        cli.ok("refit");
        assertThat(cli.number(query)).isPositive().isEqualTo(before);
        Answers.assertSame(Answers.of(location), first);
    }

    @Test
    void aRetiredFitKeepsItsHistoryAndIsRevivedByFit() {
        String[] state = {"solubility.rk", "CO2", "biphenyl", "--T", "55C", "--P", "200bar"};
        double fitted = predicted(state);
        double published = predicted("solubility.rk", "CO2", "biphenyl", "--T", "55C", "--P", "200bar", "--published");
        Cli.Result retired = cli.ok("retire", "solubility.rk", "biphenyl", "CO2");
        assertThat(predicted(state)).isEqualTo(published).isNotEqualTo(fitted);
        assertThat(
                        cli.value(
                                "select withdrawn from v_version where origin = 'fitted' and model = 'solubility.rk' and system = 'carbon dioxide + biphenyl'"))
                .isEqualTo("retired");
        assertThat(cli.ok("history", "solubility.rk", "CO2", "biphenyl").err()).contains("retired");
        assertThat(cli.refused("retire", "solubility.rk", "CO2", "biphenyl")).contains("no standing fit");

        Cli.Result excluded = cli.ok("exclude", firstPoint("carbon dioxide + biphenyl"), "--reason", "made up");
        assertThat(column(cli.rows("status"), "model")).isNotEmpty().doesNotContain("solubility.rk");
        takeBack(excluded);
        takeBack(retired);
        assertThat(predicted(state)).isEqualTo(fitted);
        assertThat(cli.rows("history", "solubility.rk", "CO2", "biphenyl")).hasSize(1);
    }
}
