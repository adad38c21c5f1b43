package org.thermobank.store.backup;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Listener;
import org.thermobank.data.ThermobankException;
import org.thermobank.store.database.DatabaseErrors;
import org.thermobank.store.database.DraftFile;
import org.thermobank.store.database.Location;
import org.thermobank.store.database.ReadModes;
import org.thermobank.store.database.Schema;
import org.thermobank.store.schema.DefaultSchema;

/** Writes a bank, as it is at one moment, to a zip file of text tables. {@link Restore} is the reverse. */
public final class Backup {
    private static final int ROWS_PER_TRIP = 2000;

    /** The tables that earlier formats had, each with the first format without it. */
    private static final Map<String, Integer> DROPPED = Map.of("parameter_covariance", 15);

    private final Connection connection;
    private final ZipOutputStream zip;
    private final Listener listener;
    private long done;
    private long total;

    private Backup(Connection connection, ZipOutputStream zip, Listener listener) {
        this.connection = connection;
        this.zip = zip;
        this.listener = listener;
    }

    /** The file gets its name only when it is whole and on disk. */
    public static void write(Location location, Path file, Listener listener) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(file + " exists, and a backup never overwrites a file. Give a new name.");
        }
        if (!Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new BadInputException("the folder of " + file + " does not exist. Make it first.");
        }
        Path partial = Path.of(file + "." + UUID.randomUUID().toString().substring(0, 8) + ".partial");
        try {
            try {
                writeWhole(location, partial, listener);
                DraftFile.sync(partial);
                Files.move(partial, file);
                DraftFile.syncFolderOf(file);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new ThermobankException("cannot write the backup " + file + ": " + DatabaseErrors.reason(e) + ".", e);
        } catch (SQLException e) {
            throw DatabaseErrors.explain(e, location);
        }
    }

    private static void writeWhole(Location location, Path file, Listener listener) throws IOException, SQLException {
        try (Connection connection = location.connect(true);
                ZipOutputStream zip = new ZipOutputStream(
                        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)))) {
            ReadModes.fromSnapshots(connection);
            ReadModes.rowByRow(connection);
            new Backup(connection, zip, listener).writeTables(Schema.version(connection, location));
        }
    }

    /** Tables that a team keeps beside the bank's are left out: no migration could make them again. */
    private void writeTables(int format) throws IOException, SQLException {
        List<TableShape> tables = TableShape.all(
                connection,
                name -> DefaultSchema.DEFAULT_SCHEMA.getTable(name) != null || format < DROPPED.getOrDefault(name, 0));
        for (TableShape table : tables) {
            try (Statement statement = connection.createStatement();
                    ResultSet count = statement.executeQuery("select count(*) from " + table.name())) {
                total += count.next() ? count.getLong(1) : 0;
            }
        }
        List<Manifest.Table> written = new ArrayList<>();
        for (TableShape table : tables) {
            written.add(writeTable(table));
        }
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(Manifest.of(format, written).json());
        listener.progress("Backing up", total, total);
    }

    private Manifest.Table writeTable(TableShape table) throws IOException, SQLException {
        zip.putNextEntry(new ZipEntry(Manifest.entryOf(table.name())));
        MessageDigest checksum = Manifest.checksum();
        Writer out = new BufferedWriter(
                new OutputStreamWriter(new DigestOutputStream(zip, checksum), StandardCharsets.UTF_8), 1 << 16);
        out.append(String.join("\t", table.columnNames())).append('\n');
        long count = 0;
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(ROWS_PER_TRIP);
            try (ResultSet rows = statement.executeQuery("select * from " + table.name()
                    + (table.key().isEmpty() ? "" : " order by " + String.join(", ", table.key())))) {
                List<TableShape.Column> columns = table.columns();
                for (; rows.next(); count++) {
                    for (int i = 1; i <= columns.size(); i++) {
                        out.append(Cells.write(rows, i, columns.get(i - 1).type()))
                                .append(i < columns.size() ? '\t' : '\n');
                    }
                    if (++done % ROWS_PER_TRIP == 0) {
                        listener.progress("Backing up", done, total);
                    }
                }
            }
        }
        out.flush();
        return new Manifest.Table(table.name(), count, HexFormat.of().formatHex(checksum.digest()));
    }
}
