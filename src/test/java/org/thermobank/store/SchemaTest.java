package org.thermobank.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.thermobank.store.schema.Tables.FIT;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.BankTest;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.store.database.Location;

class SchemaTest extends BankTest {
    private static final String FIT =
            "fit_id, model, system, isotherm_k, objective, fugacity_at, origin, source, version, n_points, aad_percent";

    @Test
    void theViewsHaveTheirPromisedColumns() {
        Map.of(
                        "v_component",
                        "name, cas, inchikey, formula, molar_mass_kg_mol, tc_k, pc_pa, vc_m3_mol, omega",
                        "v_constant",
                        "component, quantity, amount, unit, source, method, preferred, note",
                        "v_antoine",
                        "component, phase, a, b, c, t_min_k, t_max_k, source, preferred",
                        "v_point",
                        "point_id, dataset_id, source, doi, system, property, phase, temperature_k, pressure_pa, x1, x2, x3, measured, unit, uncertainty, excluded, note",
                        "v_fit",
                        FIT,
                        "v_parameter",
                        FIT + ", parameter, estimate, std_error",
                        "v_parameter_history",
                        FIT + ", parameter, estimate, std_error, created_at, reason",
                        "v_residual",
                        "fit_id, version, point_id, measured, calculated, deviation_percent")
                .forEach((view, columns) -> assertThat(cli.rows("sql", "select * from " + view + " limit 1")
                                .get(0)
                                .keySet())
                        .as(view)
                        .contains(columns.split(", ")));
    }

    /** H2 rewrites a view for each column that is filtered, and has got that wrong for some expressions. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "v_component",
                "v_constant",
                "v_antoine",
                "v_point",
                "v_point_variable",
                "v_dataset",
                "v_member",
                "v_property",
                "v_fit",
                "v_version",
                "v_parameter",
                "v_parameter_history",
                "v_residual"
            })
    void everyColumnOfAViewCanBeFiltered(String view) {
        cli.ok(
                "import",
                madeUp(
                        "mass.csv",
                        "# source: Made-up",
                        "# components: water + ethanol",
                        "T/K,w2,rho/(kg/m3)",
                        "298.15,0.5,910"));
        try (Thermobank bank = TestBanks.open(location)) {
            List<Map<String, Object>> all = bank.sql("select * from " + view);
            all.get(0).forEach((column, value) -> {
                String test = value == null
                        ? " is null"
                        : value instanceof Boolean
                                ? " = " + value
                                : " = '" + value.toString().replace("'", "''") + "'";
                assertThat(bank.sql("select 1 as one from " + view + " where " + column + test))
                        .as(column)
                        .hasSize((int) all.stream()
                                .filter(row -> Objects.equals(row.get(column), value))
                                .count());
            });
        }
    }

    @Test
    void residualsAverageToEachFitsDeviation() {
        assertThat(
                        cli.rows(
                                "sql",
                                "select f.aad_percent - avg(abs(r.deviation_percent)) as gap from v_fit f join v_residual r on r.fit_id = f.fit_id and r.version = f.version group by f.fit_id, f.aad_percent"))
                .hasSize(111)
                .allSatisfy(
                        row -> assertThat(Double.parseDouble(row.get("gap"))).isCloseTo(0, within(1e-9)));
    }

    @Test
    void whatWasReportedStaysBesideWhatWasDerived() {
        cli.ok(
                "import",
                madeUp(
                        "mass.csv",
                        "# source: Made-up",
                        "# components: water + ethanol",
                        "T/K,w2,rho/(kg/m3)",
                        "298.15,0.5,910"));
        Map<String, String> row = cli.rows(
                        "sql",
                        "select p.x2, v.variable, v.component, v.amount from v_point p join v_point_variable v on v.point_id = p.point_id where p.source = 'Made-up'")
                .get(0);
        assertThat(row)
                .containsEntry("variable", "mass fraction")
                .containsEntry("component", "ethanol")
                .containsEntry("amount", "0.5");
        assertThat(Double.parseDouble(row.get("x2"))).isCloseTo(18.0153 / (18.0153 + 46.0684), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "experimental_point set measured = cast('NaN' as double precision)",
                "experimental_point set x1 = 1.5",
                "experimental_point set temperature_k = -1",
                "critical_property set tc_k = cast('NaN' as double precision)",
                "critical_property set pc_pa = 0",
                "interaction_parameter set estimate = cast('Infinity' as double precision)"
            })
    void constraintsKeepImpossibleNumbersOut(String update) {
        assertThatThrownBy(() -> TestBanks.execute(location, "update " + update))
                .cause()
                .isInstanceOfSatisfying(
                        SQLException.class, e -> assertThat(e.getSQLState()).startsWith("235"));
    }

    @Test
    void everyTableAndColumnHasAComment() throws SQLException {
        List<String> bare = new ArrayList<>();
        try (Connection connection = Location.parse(location).connect(true);
                ResultSet tables =
                        connection.getMetaData().getTables(null, "public", "%", new String[] {"TABLE", "BASE TABLE"})) {
            int count = 0;
            while (tables.next()) {
                String table = tables.getString("TABLE_NAME");
                if (table.equals("flyway_schema_history")) {
                    continue;
                }
                count++;
                if (tables.getString("REMARKS") == null) {
                    bare.add(table);
                }
                try (ResultSet columns = connection.getMetaData().getColumns(null, "public", table, "%")) {
                    while (columns.next()) {
                        if (columns.getString("REMARKS") == null) {
                            bare.add(table + "." + columns.getString("COLUMN_NAME"));
                        }
                    }
                }
            }
            assertThat(count).isGreaterThan(20);
        }
        assertThat(bare).isEmpty();
    }
}
