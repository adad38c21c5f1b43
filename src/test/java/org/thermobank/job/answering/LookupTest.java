package org.thermobank.job.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.BankTest;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;

class LookupTest extends BankTest {
    @Test
    void aComponentIsFoundByAnyOfItsIdentifiers() {
        Map<String, String> names = Map.of(
                "CO2",
                "carbon dioxide",
                "Carbon  Dioxide",
                "carbon dioxide",
                "91-20-3",
                "naphthalene",
                "UFWIBTONFRDIAS-UHFFFAOYSA-N",
                "naphthalene",
                "CO",
                "carbon monoxide",
                "NH3",
                "ammonia",
                "F6S",
                "sulfur hexafluoride",
                "H₂O",
                "water",
                "D2O",
                "heavy water",
                "R134a",
                "1,1,1,2-tetrafluoroethane");
        try (Thermobank bank = TestBanks.open(location)) {
            names.forEach(
                    (typed, name) -> assertThat(bank.component(typed).name()).isEqualTo(name));
            assertThat(bank.component("CO2").critical().temperature()).isEqualTo(304.19);
            assertThat(bank.component("argon")
                            .constant(Quantity.OMEGA)
                            .orElseThrow()
                            .source())
                    .isEqualTo("Tegeler et al. 1999");
            assertThat(bank.points("naphthalene", "CO2")).hasSize(42);
        }
    }

    @Test
    void whatIsNotCertainIsNeverMatched() {
        assertThat(cli.refused("show", "C12H12")).contains("2,3-dimethylnaphthalene", "2,6-dimethylnaphthalene");
        assertThat(cli.refused("show", "napthalene")).contains("Did you mean naphthalene?");
        assertThat(cli.refused("show", "71-63-3")).contains("check digit");
        assertThat(cli.refused("show", "Co")).contains("unknown component");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "log10(P/Pa) = A - B/(T/K + C) | 9.05043 | 1327.62 | -55.525",
                "log10(P/bar) = A - B/(t/°C + C) | 4.05043 | 1327.62 | 217.625",
                "ln(P/mmHg) = A - B/(T/K + C) | 15.946615 | 3056.958 | -55.525"
            })
    void vaporPressureIsTheSameInAnyStatedForm(String form, String a, String b, String c) {
        cli.ok(
                "import",
                madeUp(
                        "antoine.csv",
                        "# source: Test handbook",
                        "name,phase,form,A,B,C",
                        String.join(",", "toluene", "liquid", form, a, b, c)));
        try (Thermobank bank = TestBanks.open(location)) {
            assertThat(bank.vaporPressure("toluene", 383.75).value()).isCloseTo(101_294, within(1.0));
            assertThat(bank.vaporPressure("toluene", 600).value()).isNull();
        }
        assertThat(cli.number("select a from v_antoine where component = 'toluene' and phase = 'liquid' and preferred"))
                .isCloseTo(9.05043, within(1e-5));
    }

    @Test
    void aMissingCurveIsAnErrorThatNamesIt() {
        try (Thermobank bank = TestBanks.open(location)) {
            assertThatThrownBy(() -> bank.vaporPressure("toluene", 350))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("toluene", "Antoine");
            assertThat(bank.sublimationPressure("naphthalene", 308.15).value()).isCloseTo(29.4, within(0.05));
        }
    }

    @Test
    void theViewsAndTheApiAgreeOnEveryConstantInUse() {
        cli.ok("import", madeUp("constants.csv", "# source: Made-up", "name,Tc/K", "argon,150.7"));
        cli.ok("prefer", "argon", "--source", "Made-up");
        try (Thermobank bank = TestBanks.open(location)) {
            List<String> api = bank.components().stream()
                    .flatMap(component -> component.species().constants().values().stream()
                            .filter(constant -> !constant.quantity().kind().isAntoine())
                            .map(constant -> List.of(
                                            component.name(),
                                            constant.quantity().key(),
                                            constant.amount(),
                                            constant.source())
                                    .toString()))
                    .toList();
            assertThat(bank.sql("select component, quantity, amount, source from v_constant where preferred").stream()
                            .map(row -> row.values().toString()))
                    .hasSizeGreaterThan(600)
                    .containsExactlyInAnyOrderElementsOf(api);
            for (Map<String, Object> row : bank.sql("select * from v_component")) {
                Species species = bank.component((String) row.get("name")).species();
                assertThat(Stream.of("molar_mass_kg_mol", "tc_k", "pc_pa", "vc_m3_mol", "omega")
                                .map(row::get)
                                .toList())
                        .isEqualTo(Stream.of(Quantity.MOLAR_MASS, Quantity.TC, Quantity.PC, Quantity.VC, Quantity.OMEGA)
                                .map(species::find)
                                .toList());
            }
        }
    }
}
