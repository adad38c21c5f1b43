package org.thermobank.job.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.BankTest;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.BadInputException;
import org.thermobank.data.DataSet;
import org.thermobank.data.ImportReport;
import org.thermobank.data.Measurement;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.Source;

class AddedPropertyTest extends BankTest {
    @ParameterizedTest
    @CsvSource({"vapor pressure,kPa", "Vapor Pressure,Pa", "vapour pressure,Pa", "viscosity,cP"})
    void aKnownPropertyInOtherWordsOrUnitsIsRefused(String name, String unit) {
        String before = census();
        try (Thermobank bank = TestBanks.open(location)) {
            assertThatThrownBy(() -> bank.add(pointOf(new Property(name, unit))))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("Pa");
        }
        assertThat(census()).isEqualTo(before);
    }

    @Test
    void aPropertyThatNoModelUsesIsStoredWithAWarning() {
        try (Thermobank bank = TestBanks.open(location)) {
            ImportReport report = bank.add(pointOf(new Property("made-up property", "1")));
            assertThat(report.stored()).isEqualTo(1);
            assertThat(report.warnings()).singleElement().asString().contains("no model is fitted");
            assertThat(bank.add(pointOf(Property.VAPOR_PRESSURE)).warnings()).isEmpty();
        }
    }

    private static DataSet pointOf(Property property) {
        return new DataSet(
                new Series(new Source("Made-up notes"), List.of("water"), property),
                List.of(new Measurement(300.0, null, List.of(), 3537)));
    }
}
