package org.thermobank.store.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.Cli;
import org.thermobank.data.BadInputException;

class LocationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://me:hunter2@127.0.0.1/lab",
                "jdbc:postgresql://me:hunter2/lab",
                "jdbc:postgresql://127.0.0.1:port/lab?password=hunter2",
                "jdbc:postgresql://127.0.0.1?password=hunter2",
                "jdbc:postgresql://127.0.0.1/lab;password=hunter2",
                "jdbc:postgresql://127.0.0.1/lab&password=hunter2",
                "jdbc:postgresql://127.0.0.1/lab?user=me;password=hunter2",
                "jdbc:postgresql://127.0.0.1/lab?user=me?password=hunter2",
                "jdbc:postgresql://127.0.0.1/lab?password=hunter2%",
                "jdbc:postgres://127.0.0.1/lab?password=hunter2",
                "JDBC:POSTGRESQL://127.0.0.1/lab?password=hunter2",
                "postgresql://me:hunter2@127.0.0.1/lab",
                "host=127.0.0.1 password=hunter2"
            })
    void aMalformedUrlIsRefusedWithoutItsPassword(String url) {
        assertThatThrownBy(() -> Location.parse(url))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("jdbc:postgresql://")
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql:lab",
                "jdbc:postgresql://db.example.org/lab",
                "jdbc:postgresql://[::1]:5433/my%20lab",
                "jdbc:postgresql://one:5432,two:5432/lab-2"
            })
    void aServerIsDescribedWithoutItsOptions(String address) {
        assertThat(Location.parse(address + "?user=me&password=p@ss%26&ssl").describe())
                .isEqualTo(address);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"jdbc:postgresql://127.0.0.1/lab?password=hunter2", "postgresql://me:hunter2@127.0.0.1/lab"})
    void aUrlInTheWrongPlaceIsNotRepeatedWithItsPassword(String url) {
        assertThat(new Cli("unused").refused("status", url)).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "lab;MODE=MySQL"})
    void aPathMustNotBeEmptyOrHoldSettings(String path) {
        assertThatThrownBy(() -> Location.parse(path)).hasMessageContaining("cannot be the path of a bank");
    }
}
