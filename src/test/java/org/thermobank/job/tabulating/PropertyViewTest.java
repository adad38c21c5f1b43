package org.thermobank.job.tabulating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thermobank.BankTest;
import org.thermobank.MadeUpLiquids;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.answer.Substance;
import org.thermobank.data.Answer;
import org.thermobank.data.BadInputException;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.FitReport;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Listener;
import org.thermobank.data.Property;
import org.thermobank.data.Source;
import org.thermobank.data.State;
import org.thermobank.property.PropertyRow;
import org.thermobank.property.PropertyTable;
import org.thermobank.store.Contents;
import org.thermobank.store.Samples;
import org.thermobank.store.backup.Backup;
import org.thermobank.store.database.Location;

class PropertyViewTest extends BankTest {

    private static final String COLUMNS = "property, temperature_k, phase, amount, low, high, unit, source";
    private static final String SOME =
            "(temperature_k between 245 and 400 or temperature_k in (23.15, 648.15, 998.15))";
    private static final String[] VISCOSITIES = {
        "# source: Made-up viscosities",
        "# components: thin",
        "T/K,eta/(mPa s)",
        "280,0.44",
        "290,0.39",
        "300,0.35",
        "310,0.315",
        "320,0.285",
        "330,0.26"
    };

    /** Asks {@code get} for every property at some temperatures of the grid. */
    private static void assertEqualsGet(Thermobank bank, String... components) {
        List<Map<String, Object>> grid = bank.sql("select temperature_k from grid_temperature where " + SOME);
        for (String component : components) {
            List<List<Object>> expected = new ArrayList<>();
            for (PropertyRow row : PropertyTable.askable()) {
                if (row.appliesToPure() && !Substance.needsNoTemperature(row.property())) {
                    grid.forEach(step -> expected.addAll(
                            asked(bank, component, row.property(), (Double) step.get("temperature_k"))));
                }
            }
            assertThat(bank
                            .sql("select " + COLUMNS + " from v_property where " + SOME + " and component = '"
                                    + component + "'")
                            .stream()
                            .<List<Object>>map(row -> new ArrayList<>(row.values())))
                    .as(component)
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    private static List<List<Object>> asked(Thermobank bank, String component, Property property, double t) {
        try {
            Answer answer = bank.get(property, State.at(t), component);
            return answer.has(FlagKind.EXTRAPOLATED) || answer.has(FlagKind.ESTIMATE)
                    ? List.of()
                    : List.of(Arrays.asList(
                            property.name(),
                            t,
                            answer.phase(),
                            answer.value(),
                            answer.prediction().low(),
                            answer.prediction().high(),
                            property.unit(),
                            answer.provenance().source()));
        } catch (BadInputException none) {
            return List.of();
        }
    }

    private static Object at25(Thermobank bank, String column, String component, String property) {
        return bank
                .sql("select " + column + " from v_property where temperature_k = 298.15 and component = '" + component
                        + "' and property = '" + property + "'")
                .stream()
                .findFirst()
                .map(row -> row.get(column))
                .orElse(null);
    }

    /** The rows must be those that a fresh start gives. */
    private void assertUpToDate(Thermobank bank) {
        String all = "select * from v_property order by component, property, temperature_k";
        List<Map<String, Object>> kept = bank.sql(all);
        TestBanks.execute(location, "delete from property_revision");
        PropertyUpkeep.catchUp(Location.parse(location));
        assertThat(kept).isNotEmpty().isEqualTo(bank.sql(all));
    }

    private long importOf(Thermobank bank, String name, String... lines) {
        bank.importFile(Path.of(madeUp(name, lines)));
        return bank.imports().get(bank.imports().size() - 1).id();
    }

    @Test
    void theSeedDataAreTabulatedAsGetAnswers() {
        try (Thermobank bank = TestBanks.open(location)) {
            assertEqualsGet(bank, "water", "carbon dioxide", "naphthalene");
            assertThat((Double) at25(bank, "amount", "water", "density")).isCloseTo(997.05, within(0.05));
            assertThat(at25(bank, "flags", "water", "density")).isNull();
            assertThat(at25(bank, "flags", "propane", "molar volume")).isEqualTo("phase; derived");
        }
    }

    @Test
    void itFollowsARefitAPreferenceAndAWithdrawal() {
        try (Thermobank bank = TestBanks.open(location)) {
            importOf(bank, "liquids.csv", MadeUpLiquids.CONSTANTS);
            importOf(bank, "density.csv", MadeUpLiquids.pure(0));
            importOf(bank, "viscosity.csv", VISCOSITIES);
            bank.evaluate("thin");
            assertThat(
                            bank.sql(
                                    "select component from v_property where property = 'viscosity' and temperature_k = 298.15 and amount < 4e-4"))
                    .contains(Map.of("component", "thin"));
            Object first = at25(bank, "amount", "thin", "density");
            long more = importOf(
                    bank,
                    "more.csv",
                    "# source: Made-up too",
                    "# components: thin",
                    "T/K,rho/(kg/m3)",
                    "295,795",
                    "325,767",
                    "350,744.2");
            bank.refit();
            assertThat(at25(bank, "amount", "thin", "density")).isNotEqualTo(first);
            assertEqualsGet(bank, "thin");

            bank.withdraw(more, "made up");
            bank.refit();
            assertThat(at25(bank, "amount", "thin", "density")).isEqualTo(first);

            long curve = importOf(
                    bank,
                    "antoine.csv",
                    "# source: Made-up handbook",
                    "name,phase,form,A,B,C",
                    "toluene,liquid,log10(P/Pa) = A - B/(T/K + C),9.05043,1327.62,-55.525");
            assertThat(at25(bank, "source", "toluene", "vapor pressure")).isEqualTo(Source.LIBRARY);
            bank.prefer("toluene", ConstantKind.VAPOR_PRESSURE, "Made-up handbook");
            assertThat(at25(bank, "source", "toluene", "vapor pressure")).isEqualTo("Made-up handbook");
            assertEqualsGet(bank, "toluene");
            bank.withdraw(curve, "made up");
            assertThat(at25(bank, "source", "toluene", "vapor pressure")).isEqualTo(Source.LIBRARY);
            assertEqualsGet(bank, "toluene");
            bank.reinstate(curve);
            assertThat(at25(bank, "source", "toluene", "vapor pressure")).isEqualTo("Made-up handbook");
            assertUpToDate(bank);
        }
    }

    @Test
    void itFollowsAChosenCurveAMergeAnEditAndARetirement() {
        try (Thermobank bank = TestBanks.open(location)) {
            importOf(bank, "name.csv", "# source: Made-up", "name,M/(g/mol)", "thinner,92.14");
            importOf(
                    bank,
                    "density.csv",
                    "# source: Made-up",
                    "# components: thinner",
                    "T/K,rho/(kg/m3)",
                    "283.15,876",
                    "293.15,867",
                    "303.15,857.5",
                    "313.15,848",
                    "323.15,839");
            long fit = bank.evaluate("thinner").made().get(0).fit().id();
            assertThat(at25(bank, "source", "thinner", "density")).isEqualTo(Source.FITTED);
            bank.merge("thinner", "toluene");
            assertThat(at25(bank, "source", "toluene", "density")).isEqualTo(Source.LIBRARY);
            bank.preferCurves("toluene", version -> version.fit().id() == fit);
            assertThat(at25(bank, "source", "toluene", "density")).isEqualTo(Source.FITTED);
            bank.forgetPreferredCurves("toluene");
            assertThat(at25(bank, "source", "toluene", "density")).isEqualTo(Source.LIBRARY);
            assertUpToDate(bank);
            bank.unmerge("thinner");
            cli.ok("edit", "thinner", "--name", "made-up solvent");
            assertThat(at25(bank, "source", "made-up solvent", "density")).isEqualTo(Source.FITTED);
            bank.retire(fit);
            assertThat(at25(bank, "source", "made-up solvent", "density")).isNull();
        }
    }

    @Test
    void onlyTheComponentsThatChangeAreRemade() {
        TestBanks.execute(location, "update property_run set source_key = 'untouched'");
        String id = imported(madeUp("melting.csv", "# source: Made-up", "name,Tc/K", "toluene,591.8"));
        cli.ok("withdraw", id, "--reason", "made up");
        cli.ok("import", "--refit", EXAMPLE);
        assertThat(cli.value("select distinct component from v_property where source <> 'untouched'"))
                .isEqualTo("toluene");
    }

    @Test
    void anOlderBankGetsItWhenItIsUpgradedOrRestored() {
        String query = "select * from v_property order by component, property, temperature_k";
        String older = Samples.older(location, TestBanks.absent());
        Backup.write(Location.parse(older), folder.resolve("older.zip"), Listener.NONE);
        String restored = TestBanks.absent();
        Thermobank.restore(folder.resolve("older.zip"), restored, Listener.NONE);
        TestBanks.open(older).close();
        assertThat(Contents.rows(restored, query)).isNotEmpty().isEqualTo(Contents.rows(older, query));
    }

    @Test
    void aBankThatWasLeftWithoutItGetsItWhenItIsNextOpened() {
        String count = "select count(*) from v_property";
        double rows = cli.number(count);
        Stream.of("property_run", "property_basis", "property_revision")
                .forEach(table -> TestBanks.execute(location, "delete from " + table));

        assertThat(cli.number(count)).isPositive().isEqualTo(rows);
    }

    /** The kinematic viscosity needs both curves, whoever makes each. */
    @Test
    void workersThatEvaluateOneComponentAtOnceLeaveItWhole() {
        cli.ok(
                "import",
                madeUp("liquids.csv", MadeUpLiquids.CONSTANTS),
                madeUp("density.csv", MadeUpLiquids.pure(0)),
                madeUp("viscosity.csv", VISCOSITIES));
        try (Thermobank bank = TestBanks.open(location);
                Thermobank other = TestBanks.open(location)) {
            CompletableFuture<FitReport> worker = CompletableFuture.supplyAsync(() -> other.evaluate("thin"));
            assertThat(bank.evaluate("thin").failed()).isEmpty();
            assertThat(worker.join().failed()).isEmpty();
            assertThat(at25(bank, "flags", "thin", "kinematic viscosity"))
                    .asString()
                    .contains("derived");
            assertUpToDate(bank);
        }
    }
}
