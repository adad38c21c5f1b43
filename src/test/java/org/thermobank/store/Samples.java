package org.thermobank.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.store.backup.TableShape;
import org.thermobank.store.database.Location;
import org.thermobank.store.database.Schema;

/** Banks and files for the tests of durability. */
public final class Samples {
    /** Real points that the seed data lack, and that make the fits of naphthalene stale. */
    public static final String EXAMPLE = "examples/co2-naphthalene-sahihi-2010.csv";

    /** Release 1.0 had a row for each entry of the matrix, of which a bank now keeps one triangle. */
    private static final String COVARIANCES = """
            select a.version_id, a.parameter, b.parameter, case when a.ordinal >= b.ordinal
                then a.covariances[cardinality(b.covariances)] else b.covariances[cardinality(a.covariances)] end
            from interaction_parameter a join interaction_parameter b on b.version_id = a.version_id
            where a.covariances is not null and b.covariances is not null""";

    private Samples() {}

    /** Returns a bank with an import, an exclusion, a preference and second versions. */
    public static String used() {
        Cli cli = new Cli(TestBanks.fitted());
        cli.ok("import", EXAMPLE);
        cli.ok(
                "exclude",
                cli.value("select min(point_id) from v_point where source = 'Sahihi et al. 2010'"),
                "--reason",
                "a test");
        cli.ok(
                "prefer",
                "argon",
                "--set",
                cli.value(
                        "select min(set_id) from v_constant where component = 'argon' and quantity = 'tc' and not preferred"));
        cli.ok("refit");
        return cli.bank();
    }

    /** Makes a bank in the format of release 1.0, with the rows of another. */
    public static String older(String original, String bank) {
        Location location = Location.parse(bank);
        location.create(connection -> {
            Schema.migrate(connection, location, 4);
            try (Connection source = Location.parse(original).connect(true)) {
                for (TableShape table : TableShape.all(connection, name -> !name.equals("bank"))) {
                    copy(table, source, connection);
                }
            }
        });
        return bank;
    }

    private static void copy(TableShape table, Connection from, Connection to) throws SQLException {
        int width = table.columns().size();
        try (Statement select = from.createStatement();
                ResultSet rows = select.executeQuery(
                        table.name().equals("parameter_covariance")
                                ? COVARIANCES
                                : "select " + String.join(", ", table.columnNames()) + " from " + table.name());
                PreparedStatement insert = to.prepareStatement(
                        "insert into " + table.name() + " values (?" + ", ?".repeat(width - 1) + ")")) {
            while (rows.next()) {
                for (int i = 1; i <= width; i++) {
                    insert.setObject(i, rows.getObject(i));
                }
                insert.addBatch();
            }
            insert.executeBatch();
        }
    }

    /** Writes a table of made-up densities, from a source of this name. */
    public static Path madeUpTable(Path folder, String source, int points) throws IOException {
        StringBuilder table = new StringBuilder("# source: " + source + "\n# property: density\n# phase: liquid\n")
                .append("# components: water\nT/K,rho/(kg/m3)\n");
        for (int i = 0; i < points; i++) {
            table.append(280 + 40.0 * i / points)
                    .append(',')
                    .append(1000 - 10.0 * i / points)
                    .append('\n');
        }
        return Files.writeString(folder.resolve(source + ".csv"), table);
    }

    /** Returns the number of points from each made-up source. */
    public static Map<Object, Object> madeUpPoints(String bank) {
        return Contents.rows(
                        bank,
                        "select r.source_key, count(p.id) from source r left join dataset d on d.source_id = r.id"
                                + " left join experimental_point p on p.dataset_id = d.id where r.source_key like 'made-up%' group by r.source_key")
                .stream()
                .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
    }

    /** Adds made-up densities of 60 liquids, each mixed with water, to a bank, and returns the bank. */
    public static String withMixtures(String bank, Path folder) throws IOException {
        List<String> names = new ArrayList<>(List.of("# source: Made-up names", "name,M/(g/mol)"));
        List<String> points = new ArrayList<>(List.of("# source: Made-up mixtures", "components,T/K,x2,rho/(kg/m3)"));
        for (int liquid = 1; liquid <= 60; liquid++) {
            names.add("liquid " + liquid + ",18");
            for (int k = 1; k <= 8; k++) {
                points.add("water + liquid " + liquid + ",298.15," + k / 10.0 + "," + (997 + liquid * k / 5.0));
            }
        }
        new Cli(bank)
                .ok(
                        "import",
                        Files.write(folder.resolve("names.csv"), names).toString(),
                        Files.write(folder.resolve("mixtures.csv"), points).toString());
        return bank;
    }
}
