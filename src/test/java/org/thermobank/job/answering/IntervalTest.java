package org.thermobank.job.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thermobank.BankTest;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.FitChoice;
import org.thermobank.data.FitOptions;
import org.thermobank.data.FitReport;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Prediction;
import org.thermobank.data.State;
import org.thermobank.store.Samples;

/** The intervals of predictions, and the flags of poor ones. */
class IntervalTest extends BankTest {
    private static final String NAPHTHALENE_FIT =
            "select distinct fit_id from v_fit where model = 'solubility.rk' and origin = 'fitted' and system = 'carbon dioxide + naphthalene' and isotherm_k is null";

    private Prediction first(String model, FitChoice choice, State state, String... components) {
        try (Thermobank bank = TestBanks.open(location)) {
            return bank.predictor(model, choice, components).predict(state).get(0);
        }
    }

    private static double half(Prediction prediction) {
        return Math.log(prediction.high() / prediction.low()) / 2;
    }

    private void importPressures(String source, double factor, int... temperatures) {
        Stream<String> rows =
                IntStream.of(temperatures).mapToObj(t -> t + "," + factor * Math.pow(10, 9.05 - 1327.6 / (t - 55.5)));
        cli.ok(
                "import",
                madeUp(
                        source + ".csv",
                        Stream.concat(Stream.of("T/K,Psat/Pa"), rows).toArray(String[]::new)),
                "--source",
                source,
                "--components",
                "toluene");
    }

    @Test
    void everyQuantityOfEveryFitAndPublishedRecordHasAnIntervalAroundItsValue() {
        Set<String> models = new TreeSet<>();
        try (Thermobank bank = TestBanks.open(location)) {
            for (Map<String, Object> row : bank.sql(
                    "select fit_id, model, system, origin, isotherm_k, t_min_k, p_max_pa from v_fit where unusable is null and (aad_percent is not null or model like 'volume%')")) {
                String model = (String) row.get("model");
                String[] names = ((String) row.get("system")).split(" \\+ ", -1);
                double[] x = DoubleStream.generate(() -> 1.0 / names.length)
                        .limit(model.startsWith("solubility") ? 0 : names.length)
                        .toArray();
                Object kelvins = Stream.of(row.get("isotherm_k"), row.get("t_min_k"), 300.0)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow();
                State state = new State(
                                (Double) kelvins,
                                model.startsWith("viscosity") || model.endsWith(".reference")
                                        ? null
                                        : (Double) Objects.requireNonNullElse(row.get("p_max_pa"), 1e7),
                                null,
                                List.of())
                        .withFractions(x);
                for (Prediction one : bank.predictor(model, FitChoice.fit((Long) row.get("fit_id")), names)
                        .predict(state)) {
                    if (one.value() != null) {
                        assertThat(one.interval()).as("%s: %s", row, one).isNotNull();
                        assertThat(one.value()).isStrictlyBetween(one.low(), one.high());
                        models.add(model + " " + row.get("origin"));
                    }
                }
            }
        }
        assertThat(models)
                .containsExactlyInAnyOrderElementsOf(column(
                        cli.rows(
                                "sql",
                                "select distinct model || ' ' || origin as kind from v_fit where unusable is null"),
                        "kind"));
    }

    /** By hand: the only paper lies on the curve, so 2.1% is all, times sqrt(11) for one paper and 1.03 for being near 100 kPa. */
    @Test
    void aPerfectFitToOnePaperStillAllowsForOtherLaboratories() {
        importPressures("made-up A", 1, 340, 355, 370, 385, 400);
        cli.ok("fit", "vapor-pressure.antoine", "toluene");
        Prediction inside = first("vapor-pressure.antoine", FitChoice.DEFAULT, State.at(383.15), "toluene");
        assertThat(inside.uncertainty() / inside.value()).isLessThan(1e-6);
        assertThat(half(inside)).isCloseTo(0.021 * Math.sqrt(11) * 1.03, withinPercentage(0.1));
        assertThat(inside.flags()).isEmpty();
        assertThat(half(first("vapor-pressure.antoine", FitChoice.DEFAULT, State.at(430), "toluene")))
                .isCloseTo(3 * half(inside), withinPercentage(3));

        Map<String, String> row = cli.rows("predict", "vapor-pressure.antoine", "toluene", "--T", "383.15K")
                .get(0);
        assertThat(Double.parseDouble(row.get("low"))).isEqualTo(inside.low());
        assertThat(Double.parseDouble(row.get("high"))).isEqualTo(inside.high());
        assertThat(cli.ok("predict", "vapor-pressure.antoine", "toluene", "--T", "383.15K")
                        .out())
                .contains("low", "high")
                .doesNotContain("uncertainty");
    }

    @Test
    void anIntervalDoesNotVanishAtAPureEnd() {
        Prediction end = first(
                "viscosity.mcallister",
                FitChoice.DEFAULT,
                State.at(300.15).withFractions(1, 0),
                "chloroform",
                "2-butanol");
        assertThat(end.uncertainty()).isZero();
        assertThat(half(end)).isGreaterThan(0.05);
    }

    @Test
    void publishedParametersTakeTheirIntervalFromTheAuthorsDeviation() {
        double aad = cli.number(
                "select aad_percent from v_fit where model = 'solubility.pr' and source = 'Lee et al. I' and system = '"
                        + BINARY + "'");
        Prediction published =
                first("solubility.pr", FitChoice.PUBLISHED, State.at(318.15, 15e6), "CO2", "naphthalene");
        double odds =
                Math.log(published.high() / (1 - published.high()) / (published.low() / (1 - published.low()))) / 2;
        assertThat(odds)
                .isCloseTo(
                        Math.sqrt(2 * Math.PI * Math.pow(Math.log1p(aad / 100), 2) + 0.2 * 0.2 * 11),
                        withinPercentage(1e-6));
    }

    @Test
    void parametersSetByHandHaveNoIntervalAndSaySo() {
        Prediction set =
                first("solubility.pr", FitChoice.DEFAULT.set("k12", 0.1), State.at(318.15, 15e6), "CO2", "naphthalene");
        assertThat(set.interval()).isNull();
        assertThat(set.flagKinds())
                .containsExactly(Map.entry("no interval: parameters are set by hand", FlagKind.NO_INTERVAL));
    }

    @Test
    void versionsOfReleaseOneGetTheSameIntervalsFromTheirResiduals() {
        Cli old = new Cli(Samples.older(location, TestBanks.absent()));
        String query =
                "select fit_id, source, n_points, round(cast(bias_percent as numeric(20, 10)), 6) as bias, round(cast(rms_percent as numeric(20, 10)), 6) as rms from v_fit_paper where fit_id in (select fit_id from v_fit where origin = 'fitted') order by 1, 2";
        assertThat(old.rows("sql", query)).hasSizeGreaterThan(100).isEqualTo(cli.rows("sql", query));
        String[] question = {"predict", "solubility.pr", "CO2", "naphthalene", "--T", "45C", "--P", "200bar"};
        assertThat(old.ok(question).out()).isEqualTo(cli.ok(question).out());
        assertThat(old.rows("status")).isEmpty();
    }

    /** Water has 997.05 kg/m³ there. */
    @Test
    void aCubicEquationsLiquidIsFlaggedAndItsIntervalHoldsTheTruth() {
        Map<String, String> density = cli.rows("predict", "volume.pr", "water", "--T", "25C", "--P", "1atm")
                .get(1);
        assertThat(Double.parseDouble(density.get("predicted"))).isCloseTo(849, within(0.5));
        assertThat(Double.parseDouble(density.get("high"))).isGreaterThan(997.05);
        assertThat(density.get("flags")).contains("cubic equation");
        Prediction steam = first("volume.pr", FitChoice.DEFAULT, State.at(473.15, 1e5), "water");
        assertThat(steam.flags()).isEmpty();
        assertThat(half(steam)).isLessThan(0.01);
    }

    @Test
    void aStaleFitIsFlaggedForProgramsToo() {
        cli.ok("import", EXAMPLE);
        State state = State.at(318.15, 2e7);
        assertThat(first("solubility.rk", FitChoice.DEFAULT, state, "CO2", "naphthalene")
                        .flagKinds())
                .containsEntry(
                        "fit " + cli.value(NAPHTHALENE_FIT) + " is stale: 12 points added (Sahihi et al. 2010)",
                        FlagKind.STALE);
        assertThat(first("solubility.rk", FitChoice.DEFAULT.atVersion(1), state, "CO2", "naphthalene")
                        .has(FlagKind.STALE))
                .isFalse();
        cli.ok("refit");
        assertThat(first("solubility.rk", FitChoice.DEFAULT, state, "CO2", "naphthalene")
                        .has(FlagKind.STALE))
                .isFalse();
    }

    @Test
    void papersThatDisagreeAreFlaggedUntilAMajoritySetsOneAside() {
        importPressures("made-up A", 1, 340, 355, 370, 385, 400);
        importPressures("made-up B", 1.5, 345, 360, 375, 390);
        cli.ok("fit", "vapor-pressure.antoine", "toluene");
        try (Thermobank bank = TestBanks.open(location)) {
            Prediction pooled = bank.vaporPressure("toluene", 370);
            assertThat(pooled.has(FlagKind.POOR_FIT)).isTrue();
            assertThat(pooled.flags())
                    .anyMatch(flag -> flag.matches("papers disagree: made-up B lies (49|50)% above made-up A"));
            assertThat(pooled.high() / pooled.low()).isGreaterThan(1.5);
        }
        importPressures("made-up C", 1.002, 342, 362, 382);
        importPressures("made-up D", 0.998, 350, 395);
        assertThat(cli.ok("fit", "vapor-pressure.antoine", "toluene", "--objective", "robust")
                        .err())
                .contains("set aside, far from the other papers: made-up B (50% above)");
        long robust = (long) cli.number("select fit_id from v_fit where objective = 'robust'");
        Prediction voted = first("vapor-pressure.antoine", FitChoice.fit(robust), State.at(383.15), "toluene");
        assertThat(voted.value()).isCloseTo(Math.pow(10, 9.05 - 1327.6 / 327.65), withinPercentage(0.3));
        assertThat(voted.flags()).isEmpty();
        assertThat(cli.value("select source from v_fit_paper where set_aside")).isEqualTo("made-up B");
        assertThat(cli.number("select count(*) from v_residual where weight = 0"))
                .isEqualTo(4);
        assertThat(cli.rows("verify", "vapor-pressure.antoine", "toluene", "--fit", "" + robust))
                .isEmpty();
        assertThat(column(cli.rows("screen", "vapor-pressure.antoine", "toluene"), "source"))
                .hasSize(4)
                .containsOnly("made-up B");
    }

    @Test
    void aRobustFitIsStaleWhenAnUncertaintyChanges() {
        cli.ok("fit", "solubility.chrastil", "CO2", "naphthalene", "--objective", "robust");
        TestBanks.execute(location, "update experimental_point set uncertainty = 1 where id = " + firstPoint(BINARY));
        assertThat(column(cli.rows("status"), "model")).containsExactly("solubility.chrastil");
    }

    @Test
    void everySeededFitCanBeMadeRobustAndVerified() {
        try (Thermobank bank = TestBanks.open(location)) {
            for (Map<String, Object> row : bank.sql(
                    "select distinct model, system from v_fit where origin = 'fitted' and isotherm_k is null or model = 'viscosity.mcallister' order by 2, 1")) {
                FitReport report = bank.fit(
                        (String) row.get("model"),
                        FitOptions.DEFAULT.withObjective(FitOptions.Objective.ROBUST),
                        ((String) row.get("system")).split(" \\+ ", -1));
                assertThat(report.failed()).as("%s", row).isEmpty();
                assertThat(bank.verify(report.made()))
                        .isNotEmpty()
                        .allSatisfy(one -> assertThat(one.differences()).isEmpty());
            }
        }
    }

    @Test
    void aSystemWithPointsAndNoFitNamesTheCommand() {
        assertThat(cli.refused(
                        "predict",
                        "solubility.mendez-santiago-teja",
                        "CO2",
                        "naphthalene",
                        "--T",
                        "45C",
                        "--P",
                        "200bar"))
                .contains("42 points", "thermobank fit solubility.mendez-santiago-teja 'carbon dioxide' naphthalene");
    }

    /** With B out, A alone predicts B's values 4% too low; the other way round they are 4.2% too high. */
    @Test
    void calibrationPredictsEachPaperFromTheOthers() {
        importPressures("made-up A", 1, 340, 355, 370, 385, 400);
        importPressures("made-up B", 1 / 0.96, 340, 360, 380, 400, 420);
        cli.ok("fit", "vapor-pressure.antoine", "toluene");
        String before = census();
        assertThat(cli.rows("calibrate", "vapor-pressure", "--each"))
                .hasSize(10)
                .allSatisfy(row -> assertThat(
                                Double.parseDouble(row.get("predicted")) / Double.parseDouble(row.get("measured")))
                        .isCloseTo(row.get("source").endsWith("B") ? 0.96 : 1 / 0.96, within(1e-5)));
        List<Map<String, String>> summary = cli.rows("calibrate", "vapor-pressure");
        assertThat(column(summary, "range")).containsExactly("inside", "outside");
        assertThat(column(summary, "n_values")).containsExactly("9", "1");
        assertThat(column(summary, "coverage_percent")).containsOnly("100");
        assertThat(census()).isEqualTo(before);
    }

    @Test
    void twoPapersOnASolidThatDifferManyTimesOverAreFlagged() {
        cli.ok("import", madeUp("name.csv", "name", "made-up solid"), "--source", "made-up A");
        Map.of("made-up A", "e-5", "made-up B", "e-4")
                .forEach((source, power) -> cli.ok(
                        "import",
                        madeUp(
                                source + ".csv",
                                "T/K,P/bar,y2",
                                "308,120,1.0" + power,
                                "308,200,2.1" + power,
                                "328,160,1.4" + power,
                                "328,240,3.6" + power),
                        "--source",
                        source,
                        "--components",
                        "CO2 + made-up solid"));
        cli.ok("fit", "solubility.chrastil", "CO2", "made-up solid");
        assertThat(first("solubility.chrastil", FitChoice.DEFAULT, State.at(318, 2e7), "CO2", "made-up solid")
                        .flagKinds())
                .containsEntry("papers disagree: made-up B lies a factor of 10 above made-up A", FlagKind.DISAGREEMENT);
    }

    @Test
    void aK12ThatReleaseOneCalledUndeterminedAtAnEdgeIsRelabelled() {
        String old = Samples.older(location, TestBanks.absent());
        String fit = cli.value(NAPHTHALENE_FIT);
        String version = "(select id from fit_version where fit_id = " + fit + ")";
        TestBanks.execute(
                old,
                "update interaction_parameter set status = 'undetermined', std_error = null where version_id = "
                        + version);
        TestBanks.execute(
                old,
                "update fit_version set stop_reason = 'stopped at the edge of the region', note = 'the data do not determine k12: other values fit just as well' || chr(10) || 'at the edge' where fit_id = "
                        + fit);
        assertThat(new Cli(old).rows("sql", "select status, note from v_parameter where fit_id = " + fit))
                .containsExactly(Map.of("status", "at edge", "note", "at the edge"));
    }
}
