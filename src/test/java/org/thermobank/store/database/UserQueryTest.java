package org.thermobank.store.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.BadInputException;
import org.thermobank.store.Contents;

@Tag("bank")
class UserQueryTest {
    private static String location;
    private static Thermobank bank;
    private static Map<String, Set<List<Object>>> before;

    @BeforeAll
    static void open() {
        location = TestBanks.fitted();
        before = Contents.of(location);
        bank = TestBanks.open(location);
    }

    @AfterAll
    static void nothingHasChanged() {
        bank.close();
        Contents.assertSame(Contents.of(location), before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select name from v_component where cas = '7440-37-1'",
                "  SELECT name\nFROM v_component\r\nWHERE cas = '7440-37-1' ;\n",
                "-- it's a comment; really\nselect name from v_component where name = 'argon'; -- the end",
                "/* delete; */ select name /* $1 */ from v_component where name = 'argon'",
                "with gas as (select * from v_component) select name from gas where cas = '7440-37-1'",
                "(select 'argon') union (select name from v_component where name = 'argon')",
                "values ('argon')",
                "select name as \"T; $/K\" from v_component where name like'argo_' and formula <> 'drop; it''s // /* $$'",
                "select name from v_component fits_status where name = 'argon' and cas <> 'set_config'",
                "select component from v_constant where component = 'argon' group by component having count(*)/2 > 0",
                "select name from v_component where name ilike 'ARGON' and tc_k::integer = 151 order by 1 limit 1",
                "select distinct c.name from v_component c join v_point p on p.system = c.name join v_fit f on f.system = p.system"
                        + " where c.name in (select component from v_constant where component like 'arg%')"
            })
    void anOrdinaryQueryRuns(String query) {
        assertThat(bank.sql(query))
                .singleElement()
                .satisfies(row -> assertThat(row.values()).containsExactly("argon"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "delete from version_point",
                "update experimental_point set measured = 1",
                "insert into seed_edition values ('x')",
                "drop view v_residual",
                "create table mine (id integer)",
                "truncate table version_point",
                "select 1; delete from version_point",
                "select 1; commit; delete from version_point",
                "select 1 /* /* */ ' */; commit; delete from version_point -- '",
                "with gone as (delete from version_point returning *) select * from gone",
                "with one as (select 1 as n) delete from version_point",
                "select * from old table (delete from version_point)",
                "explain analyze delete from version_point",
                "select * into mine from source",
                "select set_config('transaction_read_only', 'off', true)"
            })
    void aChangeIsRefused(String query) {
        assertThatThrownBy(() -> bank.sql(query)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select csvwrite('@/out', 'select 1')",
                "select file_write('text', '@/out')",
                "script to '@/out'",
                "copy source to '@/out'",
                "select file_read('@/in')",
                "select * from csvread('@/in')",
                "select pg_read_file('@/in')",
                "select lo_import('@/in')"
            })
    void noFileIsReadOrWritten(String query, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("in"), "a\n1\n");

        assertThatThrownBy(() -> bank.sql(query.replace("@", folder.toString())))
                .isInstanceOf(BadInputException.class);
        assertThat(Contents.files(folder)).containsExactly("in");
    }

    @Test
    void aMistakeIsNamedInOneLine() {
        assertThatThrownBy(() -> bank.sql("select nam from v_component"))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("the query failed: .*\"nam\".*");
    }

    @Test
    void everyViewGivesAsManyRowsAsItCounts() {
        List<List<Object>> views = Contents.rows(
                location, "select table_name from information_schema.views where table_schema = 'public'");

        assertThat(views)
                .isNotEmpty()
                .allSatisfy(view -> assertThat(bank.sql("select * from " + view.get(0)))
                        .hasSameSizeAs(Contents.rows(location, "select 1 from " + view.get(0))));
    }

    @Test
    void valuesAreOfPlainTypes() {
        assertThat(bank.sql(
                                "select 1 as a, true as b, cast(null as varchar) as c, array[1, 2] as d,"
                                        + " timestamp with time zone '2026-03-01 12:00:00+02' as e, timestamp '2026-03-01 12:00:01' as f")
                        .get(0)
                        .values())
                .containsExactly(1, true, null, "[1, 2]", "2026-03-01T10:00:00Z", "2026-03-01T12:00:01");
    }
}
