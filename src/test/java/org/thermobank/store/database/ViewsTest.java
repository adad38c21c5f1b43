package org.thermobank.store.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.thermobank.BankTest;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.DataSet;
import org.thermobank.data.Measurement;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.store.Contents;
import org.thermobank.store.Samples;

class ViewsTest extends BankTest {

    @Test
    void theMembersOfASystemAreListedWhileItHasAnythingInUse() {
        String members = "select component, ordinal, n_components from v_member where system = '%s' order by ordinal";
        String id = imported(madeUp(
                "pair.csv",
                "# source: Made-up",
                "# components: toluene + argon",
                "T/K,x2,rho/(kg/m3)",
                "298.15,0.001,860"));
        assertThat(cli.rows("sql", members.formatted(TERNARY)).stream().map(row -> String.join("|", row.values())))
                .containsExactly("carbon dioxide|1|3", "naphthalene|2|3", "phenanthrene|3|3");
        assertThat(column(cli.rows("sql", members.formatted("toluene + argon")), "component"))
                .containsExactly("toluene", "argon");
        cli.ok("withdraw", id, "--reason", "made up");
        assertThat(column(cli.rows("sql", "select distinct system from v_member"), "system"))
                .doesNotContain("toluene + argon")
                .containsExactlyInAnyOrderElementsOf(column(
                        cli.rows("sql", "select system from v_dataset union select system from v_fit"), "system"));
    }

    /** The references are made up. */
    @Test
    void aYearIsTakenOnlyFromWhereAReferenceHasIt() {
        Map<Source, String> years = new LinkedHashMap<>();
        years.put(new Source("A", "Doe, J. PEG (2000) in water. J. Made-up Data 62 (2017) 1996-2004.", null), "2017");
        years.put(new Source("B", "Doe, J. Made-up Data 55, 1996-1999 (2010)", null), "2010");
        years.put(new Source("C", "Doe, J. (1988). Water at 2000 bar. Made-up Data, 3, 1901.", null), "1988");
        years.put(new Source("D", "Doe, J. Made-up Data 2003, 48, 1942-1945.", null), "2003");
        years.put(new Source("Doe et al. 2012b"), "2012");
        years.put(new Source("Müller 1999"), "1999");
        years.put(new Source("E", "Doe, J. PEG (2000) in water. J. Made-up Data 62, 1996", null), "null");
        years.put(new Source("Book 2007 shelf"), "null");
        years.put(new Source("Notebook 2007"), "null");
        years.put(new Source("Doe, page 1987"), "null");
        years.put(new Source("Doe 12345"), "null");
        try (Thermobank bank = TestBanks.open(location)) {
            years.keySet()
                    .forEach(source -> bank.add(new DataSet(
                            new Series(source, List.of("toluene"), Property.DENSITY),
                            List.of(new Measurement(298.15, 1e5, List.of(), 862)))));
            Map<Object, String> found = new HashMap<>();
            bank.sql("select source, publication_year from v_dataset")
                    .forEach(row -> found.put(row.get("source"), String.valueOf(row.get("publication_year"))));
            years.forEach((source, year) -> assertThat(found).containsEntry(source.key(), year));
        }
    }

    @Test
    void anUpgradeGivesOlderDataSetsTheirYearsAndCounts() {
        String query = "select dataset_id, publication_year, n_points from v_dataset order by dataset_id";
        Cli upgraded = new Cli(Samples.older(location, TestBanks.absent()));
        assertThat(upgraded.rows("sql", query)).isEqualTo(cli.rows("sql", query));
        assertThat(upgraded.value("select distinct publication_year from v_dataset where source = 'Sovilj 1995'"))
                .isEqualTo("1995");
    }

    /** A JDBC client gets the views as the migrations define them. */
    @Test
    void theCommandGivesWhatAJdbcClientGetsWhateverIsWithdrawn() {
        String heading = "# source: Made-up\n# components: toluene\nT/K,rho/(kg/m3)\n293.15,867";
        imported(madeUp("runs.csv", heading, "298.15,862"));
        imported(madeUp("runs.csv", heading, "298.15,862", "303.15,857"));
        assertSameAsJdbc();
        imported(madeUp("runs.csv", heading, "303.15,857"), "--replace");
        cli.ok("withdraw", "--source", "Shin & Kim 2008", "--reason", "made up");
        assertSameAsJdbc();
        assertThat(cli.value("select sum(n_points) from v_dataset where source = 'Made-up'"))
                .isEqualTo("2");
    }

    private void assertSameAsJdbc() {
        try (Thermobank bank = TestBanks.open(location)) {
            List<String> queries = new ArrayList<>(List.of(
                    "select property, count(*) from v_point group by property",
                    "select count(*) from v_point",
                    "select v_point.unit, 'from v_point' from v_point /* from v_dataset */ where \"measured\" * 2 > 1",
                    "select a.n_points, count(*) from v_dataset a left join V_POINT as \"where\" on \"where\".dataset_id = a.dataset_id group by a.n_points",
                    "select source from v_dataset where dataset_id in (select dataset_id from v_point where x2 > 0.5)",
                    "select count(*) from v_dataset natural join v_point",
                    "select count(*) from (select distinct p.* from v_point p) every_column"));
            for (String view : List.of("v_point", "v_dataset")) {
                Set<String> columns =
                        bank.sql("select * from " + view + " limit 1").get(0).keySet();
                String all = "select " + String.join(", ", columns) + " from " + view;
                String narrow = NarrowViews.in(all, all, true, true);
                assertThat(narrow).doesNotContain("from " + view);
                assertThat(Contents.rows(location, narrow))
                        .containsExactlyInAnyOrderElementsOf(Contents.rows(location, all));
                queries.add(all);
            }
            for (String query : queries) {
                assertThat(bank.sql(query).stream()
                                .map(row -> row.values().toString())
                                .sorted()
                                .toList())
                        .as(query)
                        .isEqualTo(Contents.rows(location, query).stream()
                                .map(List::toString)
                                .sorted()
                                .toList());
            }
            assertThat(bank.sql("select dataset_id, n_points from v_dataset order by 1"))
                    .isEqualTo(bank.sql(
                            "select dataset_id, count(*) as n_points from v_point group by dataset_id order by 1"));
        }
    }

    @Test
    void aQueryThatMissesASystemOnlyByItsSpellingIsToldSo() {
        assertThat(cli.ok("sql", "select measured from v_point where system = 'naphthalene + carbon dioxide'")
                        .err())
                .contains("as '" + BINARY + "'", "v_member");
        assertThat(cli.ok("sql", "select count(*) from v_fit where system = 'CO2+Naphthalene'")
                        .err())
                .contains("as '" + BINARY + "'");
        assertThat(cli.ok("sql", "select 1 from v_member where component in ('made up', 'CO2')")
                        .err())
                .contains("'CO2' as 'carbon dioxide'");
        for (String condition : List.of(
                "system = 'argon + naphthalene'",
                "system = '" + BINARY + "' and source = 'CO2' -- 'naphthalene + CO2'",
                "system in ('naphthalene + carbon dioxide', '" + BINARY + "') and measured < 0",
                "system = 'C12H12 + 71-63-3' or system = '+'",
                "system <> 'naphthalene + CO2'")) {
            assertThat(cli.ok("sql", "select measured from v_point where " + condition)
                            .err())
                    .as(condition)
                    .isEmpty();
        }
    }

    @Test
    void columnsOfOneNameAreNumberedInJava() {
        try (Thermobank bank = TestBanks.open(location)) {
            assertThat(bank.sql("select 1 as a, 2 as a, 3 as a_2, 4 as a").get(0))
                    .containsExactly(Map.entry("a", 1), Map.entry("a_3", 2), Map.entry("a_2", 3), Map.entry("a_4", 4));
        }
    }
}
