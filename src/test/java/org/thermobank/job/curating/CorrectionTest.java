package org.thermobank.job.curating;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thermobank.Answers;
import org.thermobank.BankTest;
import org.thermobank.Cli;

class CorrectionTest extends BankTest {
    private static final String SET =
            "select min(dataset_id) from v_point where system = 'carbon dioxide + benzoic acid'";

    @Test
    void correctingADataSetKeepsOutWhatTheUserExcluded() {
        String point = firstPoint("carbon dioxide + benzoic acid");
        double before = inUse();
        cli.ok("exclude", point, "--reason", "the cell leaked");
        cli.ok("correct", "--dataset", cli.value(SET), "--factor", "1.1", "--reason", "a calibration");
        assertThat(inUse()).isEqualTo(before - 1);
        assertThat(cli.value("select note from v_point where note like '%(point " + point + ")%'"))
                .startsWith("the cell leaked");
    }

    @Test
    void onlyOneOfAPointsCorrectionsEverCounts() {
        double before = inUse();
        String original = firstPoint("carbon dioxide + benzoic acid");
        String second = correct(original);
        String third = correct(second);
        assertThat(cli.refused("include", original)).contains("point " + third);
        assertThat(cli.refused("include", second)).contains("point " + third);
        cli.ok("include", "--dataset", cli.value(SET));
        assertThat(inUse()).isEqualTo(before);

        cli.ok("exclude", third, "--reason", "the paper was right");
        cli.ok("include", original);
        assertThat(cli.refused("include", third)).contains("point " + original);
        assertThat(inUse()).isEqualTo(before);
        assertThat(cli.rows("status")).isEmpty();
    }

    @Test
    void withdrawingACorrectionBringsTheOriginalsBack() {
        cli.ok("exclude", firstPoint("carbon dioxide + benzoic acid"), "--reason", "the cell leaked");
        var before = Answers.of(location);
        takeBack(cli.ok("correct", "--dataset", cli.value(SET), "--factor", "1.1", "--reason", "a calibration"));
        Answers.assertSame(Answers.of(location), before);
    }

    @Test
    void includingADataSetLeavesOutWhatWasExcludedBeforeIt() {
        cli.ok("exclude", firstPoint("carbon dioxide + benzoic acid"), "--reason", "the cell leaked");
        var before = Answers.of(location);
        String set = cli.value(SET);
        Cli.Result excluded = cli.ok("exclude", "--dataset", set, "--reason", "doubtful");
        assertThat(cli.number("select count(*) from v_point where not excluded and dataset_id = " + set))
                .isZero();
        takeBack(excluded);
        Answers.assertSame(Answers.of(location), before);
    }

    private String correct(String point) {
        cli.ok("correct", point, "--factor", "1.1", "--reason", "made up");
        return cli.value("select max(point_id) from v_point");
    }

    private double inUse() {
        return cli.number(
                "select count(*) from v_point where not excluded and system = 'carbon dioxide + benzoic acid'");
    }
}
