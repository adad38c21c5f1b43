package org.thermobank.store.backup;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Listener;
import org.thermobank.store.database.BankServer;
import org.thermobank.store.database.DatabaseErrors;
import org.thermobank.store.database.Location;
import org.thermobank.store.database.Schema;

/** Makes a new bank from a backup: the tables as they were then, its rows, and then any later migrations. */
public final class Restore {
    private static final int ROWS_PER_TRIP = 2000;
    private static final int LARGEST_MANIFEST = 1 << 20;

    private final Path file;
    private final ZipFile zip;
    private final Manifest manifest;
    private final Listener listener;
    private final long total;
    private long done;

    private Restore(Path file, ZipFile zip, Listener listener) throws IOException {
        this.file = file;
        this.zip = zip;
        this.listener = listener;
        manifest = readManifest(file, zip);
        total = manifest.tables().stream().mapToLong(Manifest.Table::rows).sum();
    }

    /** Restores all or nothing, and never over a bank that exists. The whole backup is checked before anything is made. */
    public static void run(Path file, Location location, Listener listener) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BadInputException("cannot read the backup " + file + ": "
                    + (Files.isRegularFile(file) ? "permission denied." : "there is no such file."));
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Restore restore = new Restore(file, zip, listener);
            restore.verifyChecksums();
            location.create(connection -> restore.rebuild(connection, location));
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    /** Checks the zip's own checksum, which {@link ZipFile} does not. */
    private static Manifest readManifest(Path file, ZipFile zip) throws IOException {
        ZipEntry entry = entry(zip, Manifest.ENTRY);
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] json = in.readNBytes(LARGEST_MANIFEST);
            CRC32 crc = new CRC32();
            crc.update(json);
            if (crc.getValue() != entry.getCrc()) {
                throw new IOException("the checksum of its manifest is wrong");
            }
            return Manifest.read(json, file.toString());
        }
    }

    private void verifyChecksums() throws IOException {
        for (Manifest.Table table : manifest.tables()) {
            MessageDigest checksum = Manifest.checksum();
            try (InputStream in = new DigestInputStream(open(table.name()), checksum)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            if (!HexFormat.of().formatHex(checksum.digest()).equals(table.sha256())) {
                throw new IOException("the checksum of the table " + table.name() + " is wrong");
            }
        }
    }

    private void rebuild(Connection connection, Location location) throws SQLException {
        Schema.migrate(connection, location, manifest.format());
        List<TableShape> tables = TableShape.all(connection, name -> true);
        Map<String, Long> counts = new HashMap<>();
        manifest.tables().forEach(table -> counts.put(table.name(), table.rows()));
        try (Statement statement = connection.createStatement()) {
            if (!counts.keySet().equals(tables.stream().map(TableShape::name).collect(Collectors.toSet()))) {
                throw new IOException("its tables are not those of format " + manifest.format());
            }
            // The backup has its own copy of the rows that migrations insert.
            for (int i = tables.size() - 1; i >= 0; i--) {
                statement.execute("delete from " + tables.get(i).name());
            }
            for (TableShape table : tables) {
                if (!Objects.equals(counts.get(table.name()), load(connection, table))) {
                    throw new IOException("the table " + table.name() + " has not as many rows as its manifest says");
                }
                restartIdentities(statement, table);
            }
            if (manifest.format() < Schema.LATEST) {
                Schema.migrate(connection, location, Schema.LATEST);
            }
            for (TableShape table :
                    location instanceof BankServer ? TableShape.all(connection, name -> true) : List.<TableShape>of()) {
                statement.execute("analyze " + table.name());
            }
        } catch (IOException e) {
            throw damaged(file, e);
        }
        listener.progress("Restoring", total, total);
    }

    private long load(Connection connection, TableShape table) throws IOException, SQLException {
        List<String> names = table.columnNames();
        try (BufferedReader lines =
                        new BufferedReader(new InputStreamReader(open(table.name()), StandardCharsets.UTF_8));
                PreparedStatement insert = connection.prepareStatement("insert into " + table.name() + " values ("
                        + String.join(", ", Collections.nCopies(names.size(), "?")) + ")")) {
            if (!String.join("\t", names).equals(lines.readLine())) {
                throw new IOException(
                        "the columns of " + table.name() + " are not those of format " + manifest.format());
            }
            long count = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                count++;
                try {
                    bind(insert, table.columns(), line);
                } catch (IllegalArgumentException | DateTimeException e) {
                    throw new IOException("row " + count + " of " + table.name() + " cannot be read", e);
                }
                if (++done % ROWS_PER_TRIP == 0) {
                    insert.executeBatch();
                    listener.progress("Restoring", done, total);
                }
            }
            insert.executeBatch();
            return count;
        }
    }

    private static void bind(PreparedStatement insert, List<TableShape.Column> columns, String line)
            throws SQLException {
        String[] cells = line.split("\t", -1);
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells");
        }
        for (int i = 0; i < cells.length; i++) {
            insert.setObject(i + 1, Cells.read(cells[i], columns.get(i).type()));
        }
        insert.addBatch();
    }

    private static void restartIdentities(Statement statement, TableShape table) throws SQLException {
        for (TableShape.Column column : table.columns()) {
            if (column.identity()) {
                long last;
                try (ResultSet row = statement.executeQuery("select max(" + column.name() + ") from " + table.name())) {
                    last = row.next() ? row.getLong(1) : 0;
                }
                statement.execute("alter table " + table.name() + " alter column " + column.name() + " restart with "
                        + (last + 1));
            }
        }
    }

    private InputStream open(String table) throws IOException {
        return zip.getInputStream(entry(zip, Manifest.entryOf(table)));
    }

    private static ZipEntry entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it has no " + name);
        }
        return entry;
    }

    private static BadInputException damaged(Path file, IOException cause) {
        return new BadInputException(
                file + " is not a Thermobank backup, or is damaged (" + DatabaseErrors.reason(cause)
                        + "). Nothing was restored.",
                cause);
    }
}
