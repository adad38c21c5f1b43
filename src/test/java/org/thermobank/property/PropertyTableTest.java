package org.thermobank.property;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thermobank.data.Property;
import org.thermobank.modelling.ModelRegistry;

class PropertyTableTest {
    @Test
    void everyModelsPropertiesHaveRows() {
        assertThat(ModelRegistry.all().stream()
                        .flatMap(model -> model.info().properties().stream())
                        .distinct())
                .containsAll(Property.MODELLED)
                .allMatch(property -> PropertyTable.find(property).isPresent());
    }

    @Test
    void aRowsUnitIsTheSiUnitOfItsDimension() {
        assertThat(PropertyTable.rows())
                .filteredOn(row -> row.dimension() != null)
                .hasSizeGreaterThanOrEqualTo(8)
                .allSatisfy(row -> assertThat(
                                row.dimension().parse("2 " + row.property().unit()))
                        .isEqualTo(2));
    }

    @Test
    void whatMayBeZeroOrNegativeIsNotDividedByItself() {
        assertThat(PropertyTable.rows())
                .filteredOn(row -> row.allows(0))
                .isNotEmpty()
                .allMatch(row -> row.residual() == ResidualKind.ABSOLUTE);
    }

    @Test
    void anAxisIsInTheUnitOfItsLabel() {
        PropertyRow.Axis axis = PropertyTable.of(Property.VISCOSITY).axis();
        assertThat(axis.label()).isEqualTo("Viscosity, η / (mPa·s)");
        assertThat(axis.factor()).isEqualTo(1000);
    }
}
