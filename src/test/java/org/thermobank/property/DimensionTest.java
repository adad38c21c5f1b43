package org.thermobank.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.data.BadInputException;

class DimensionTest {
    /** The factors of the customary units are those of NIST Special Publication 811, to its seven digits. */
    @ParameterizedTest
    @CsvSource({
        "TEMPERATURE, 45C, 318.15",
        "TEMPERATURE, −40 °F, 233.15",
        "TEMPERATURE, 25 ℃, 298.15",
        "TEMPERATURE, 25 ºC, 298.15",
        "TEMPERATURE, 25 deg. C, 298.15",
        "TEMPERATURE, 491.67R, 273.15",
        "PRESSURE, 1 psia, 6894.757",
        "PRESSURE, 760 mm Hg, 101325",
        "PRESSURE, 2ATM, 202650",
        "PRESSURE, 20mpa, 2e7",
        "PRESSURE, 20 MPA, 2e7",
        "PRESSURE, 1e2bar(a), 1e7",
        "PRESSURE, 1 inHg, 3386.389",
        "VAPOR_PRESSURE, 3 mPa, 0.003",
        "VAPOR_PRESSURE, 3 MPa, 3e6",
        "MOLAR_VOLUME, 142.27 cm3/mol, 142.27e-6",
        "MOLAR_VOLUME, 2 dm³·mol⁻¹, 0.002",
        "MOLAR_MASS, 44 kg/kmol, 0.044",
        "DENSITY, 1 lb/ft3, 16.01846",
        "DENSITY, 0.8 g cm^-3, 800",
        "VISCOSITY, 2 MPA.S, 0.002",
        "VISCOSITY, 15 μPa·s, 15e-6",
        "VISCOSITY, 1 lb/(ft h), 4.133789e-4",
        "KINEMATIC_VISCOSITY, 3 cSt, 3e-6",
        "LENGTH, 3.405 Å, 3.405e-10",
        "MASS_FRACTION, 30 wt.%, 0.3"
    })
    void readsCommonUnits(String dimension, String text, double si) {
        assertThat(Dimension.named(dimension).parse(text)).isCloseTo(si, withinPercentage(5e-5));
    }

    @Test
    void equalAmountsGiveIdenticalDoubles() {
        assertThat(Dimension.PRESSURE.parse("95.1bar")).isEqualTo(9510000.0);
        assertThat(Dimension.PRESSURE.parse("9.51 MPa")).isEqualTo(9510000.0);
        assertThat(Dimension.TEMPERATURE.parse("95 °F")).isEqualTo(308.15);
        assertThat(Dimension.TEMPERATURE.parse("0.01 °C")).isEqualTo(273.16);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PRESSURE|200|has no unit. Write it like 200bar", "PRESSURE|30 psig|gauge", "PRESSURE|3 bar(g)|gauge",
                "PRESSURE|20 mPa|millipascal", "VAPOR_PRESSURE|2 mpa|Write MPa or mPa",
                        "PRESSURE|45C|not a unit of pressure",
                "TEMPERATURE|35,5C|decimal point", "TEMPERATURE|NaN K|not a temperature", "PRESSURE|1e999bar|too large",
                "TEMPERATURE|3 K-1|not a unit"
            })
    void refusesWhatItWouldHaveToGuess(String dimension, String text, String message) {
        assertThatThrownBy(() -> Dimension.named(dimension).parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @net.jqwik.api.Property(seed = "1", tries = 2000)
    void anyTextGivesAFiniteValueOrAClearError(
            @ForAll("dimensions") Dimension dimension,
            @ForAll @StringLength(max = 6) @Chars({'0', '1', '9', '.', ',', 'e', '-', '−', ' '}) String number,
            @ForAll @StringLength(max = 2) String noise) {
        for (String unit : List.of(noise, "K", "bar", "g/mol", "cP" + noise)) {
            try {
                assertThat(dimension.parse(number + unit)).isFinite();
            } catch (BadInputException e) {
                assertThat(e.getMessage()).endsWith(".");
            }
        }
    }

    @Provide
    Arbitrary<Dimension> dimensions() {
        return Arbitraries.of(Dimension.SHARED);
    }
}
