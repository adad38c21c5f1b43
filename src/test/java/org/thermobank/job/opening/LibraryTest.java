package org.thermobank.job.opening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thermobank.BankTest;
import org.thermobank.Cli;
import org.thermobank.PureTruth;
import org.thermobank.ReferenceTables;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.Listener;
import org.thermobank.data.Source;
import org.thermobank.data.State;
import org.thermobank.job.answering.Dossiers;
import org.thermobank.job.answering.Inventory;
import org.thermobank.model.Predictor;
import org.thermobank.store.Contents;
import org.thermobank.store.Store;
import org.thermobank.store.database.Location;

/** The curves that come with a bank, and how they yield to its user. */
class LibraryTest extends BankTest {
    private static final String COUNT = "select count(*) from v_fit where source = 'Thermobank library'";

    private static void open(String location, Seed seed) {
        Banks.open(Location.parse(location), false, Listener.NONE, seed).close();
    }

    @Test
    void nineCurvesInTenAreWithinATenthOfAPercentOfTheirTablesAndAllWithinOne() {
        Map<String, List<String>> columns = Map.of(
                "vapor-pressure", List.of("saturation.csv", "Psat/Pa"),
                "liquid-density", List.of("saturation.csv", "rho liquid/(kg/m3)"),
                "enthalpy-of-vaporization", List.of("saturation.csv", "enthalpy of vaporization/(J/mol)"),
                "liquid-heat-capacity", List.of("saturation.csv", "Cp liquid/(J/(mol K))"),
                "speed-of-sound", List.of("saturation.csv", "speed of sound liquid/(m/s)"),
                "surface-tension", List.of("surface-tension.csv", "surface tension/(N/m)"),
                "ideal-gas-heat-capacity", List.of("ideal-gas.csv", "Cp ideal gas/(J/(mol K))"));
        List<Double> worst = new ArrayList<>();
        try (Thermobank bank = TestBanks.open(location)) {
            columns.forEach((family, place) -> ReferenceTables.read(place.get(0))
                    .forEach((cas, rows) -> {
                        Predictor curve = bank.predictor(family + ".reference", cas);
                        worst.add(rows.stream()
                                .mapToDouble(row -> Math.abs(curve.value(State.at(ReferenceTables.number(row, "T/K")))
                                                / ReferenceTables.number(row, place.get(1))
                                        - 1))
                                .max()
                                .orElseThrow());
                    }));
        }
        assertThat(worst).hasSize(781).allMatch(deviation -> deviation < 0.01);
        assertThat(worst.stream().filter(deviation -> deviation < 0.001).count())
                .isGreaterThan(9L * worst.size() / 10);
    }

    /** The tables have other temperatures than these values, which come from the same equations. */
    @Test
    void betweenTheRowsOfTheirTablesTheCurvesHoldToo() {
        List<NamedCsvRecord> rows = PureTruth.rows().stream()
                .filter(row -> !row.getField("property").matches(".*(viscosity|conductivity|virial|tension).*"))
                .toList();
        try (Thermobank bank = TestBanks.open(location)) {
            assertThat(rows)
                    .hasSize(198)
                    .allSatisfy(row -> assertThat(PureTruth.errorPercent(
                                    row,
                                    bank.get(
                                                    PureTruth.property(row),
                                                    State.at(ReferenceTables.number(row, "T/K")),
                                                    row.getField("cas"))
                                            .value()))
                            .isLessThan(0.2));
        }
    }

    @Test
    void itIsWhatTheProgramMakesOfTheTables() throws IOException {
        List<String> table = Files.readAllLines(Path.of("reference-data", "saturation.csv"));
        cli.ok(
                "import",
                madeUp(
                        "water.csv",
                        table.stream()
                                .filter(line -> line.matches("(#|substance,|water,).*"))
                                .toArray(String[]::new)));
        cli.ok("evaluate", "water");
        String exported = madeUp(
                "library.csv",
                cli.ok("export", "--to", "library", "--model", "speed-of-sound.reference")
                        .out()
                        .replace(Source.LIBRARY, "Remade"));
        cli.ok("import", exported);
        List<Map<String, String>> all = cli.rows("get", "speed-of-sound", "water", "--T", "310K", "--all");
        assertThat(column(all, "source")).containsExactly(Source.LIBRARY, Source.FITTED, "Remade");
        assertThat(all)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("predicted")))
                        .isCloseTo(Double.parseDouble(all.get(0).get("predicted")), withinPercentage(1e-3)));
    }

    @Test
    void aBankThatWasMadeWithoutItStaysSoUntilItIsAskedFor() {
        Cli bare = new Cli(TestBanks.absent());
        open(bare.bank(), Seed.ofThisRelease().with(Library.of("off")));
        assertThat(bare.number(COUNT)).isZero();
        bare.ok("edit", "water", "--name", "aqua");
        bare.ok("edit", "toluene", "--cas", "50-00-0");
        bare.ok("refit");

        open(bare.bank(), Seed.ofThisRelease().with(Library.of("on")));
        assertThat(bare.number(COUNT)).isEqualTo(781 - 7);
        assertThat(bare.number(COUNT + " and system = 'aqua'")).isEqualTo(7);
        assertThat(bare.number("select count(*) from v_component")).isEqualTo(132);
        assertThat(bare.rows("status")).isEmpty();
    }

    @Test
    void exportsAndReportsOfTheWholeBankLeaveItOutUnlessAsked() throws IOException {
        assertThat(cli.ok("export", "--to", "parameters-csv", "--published").out())
                .doesNotContain(".reference");
        assertThat(cli.ok("export", "--to", "parameters-csv", "--published", "water")
                        .out())
                .contains("liquid-density.reference");
        assertThat(cli.ok("export", "--to", "parameters-csv", "--source", Source.LIBRARY)
                        .err())
                .contains("781 fits");
        try (Store store = new Store(Location.parse(location), true)) {
            Inventory whole = new Dossiers(store, false).inventory(List.of(), null, Listener.NONE);
            assertThat(whole.systems())
                    .noneMatch(system ->
                            system.name().equals("water") || system.models().contains("vapor-pressure.reference"));
        }
        Path site = folder.resolve("site");
        cli.ok("report", "--out", site.toString(), "water");
        assertThat(Files.readString(site.resolve("systems")
                        .resolve(Contents.files(site.resolve("systems")).get(0))))
                .contains("liquid-density.reference");
    }

    @Test
    void predictKeepsTheUsersAntoineConstantsAndGetTakesThemOnceTheyAreChosen() {
        cli.ok(
                "import",
                madeUp(
                        "antoine.csv",
                        "name,phase,form,A,B,C,Tmin/K,Tmax/K",
                        "toluene,liquid,log10(P/Pa) = A - B/(T/K + C),9.05043,1327.62,-55.525,286,410"),
                "--source",
                "Handbook");
        assertThat(predicted("vapor-pressure.antoine", "toluene", "--T", "383.75K"))
                .isCloseTo(101_294, within(1.0));
        assertThat(column(cli.rows("get", "vapor-pressure", "toluene", "--T", "383.75K"), "source"))
                .containsExactly(Source.LIBRARY);
        cli.ok("prefer", "toluene", "--source", "Handbook");
        assertThat(column(cli.rows("get", "vapor-pressure", "toluene", "--T", "383.75K..450K:2"), "source"))
                .containsExactly("Handbook", Source.LIBRARY);
    }
}
