package org.thermobank.store.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.List;
import org.thermobank.data.BadInputException;
import org.thermobank.store.database.Schema;

/**
 * The table of contents of a backup.
 *
 * @param layout the version of the backup's own layout
 * @param format the version of the bank's tables
 */
record Manifest(String kind, int layout, int format, String created, List<Table> tables) {
    static final String ENTRY = "manifest.json";
    private static final String KIND = "thermobank backup";
    private static final int LAYOUT = 1;

    /** One table's entry: how many rows it has under its heading, and the checksum of all its bytes. */
    record Table(String name, long rows, String sha256) {}

    static Manifest of(int format, List<Table> tables) {
        return new Manifest(KIND, LAYOUT, format, Instant.now().toString(), tables);
    }

    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }

    /** Reads a manifest, and refuses one from a newer release by the backup's name. */
    static Manifest read(byte[] json, String backup) throws IOException {
        ObjectMapper mapper = new ObjectMapper()
                .enable(
                        DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
        JsonNode tree = mapper.readTree(json);
        if (!tree.path("kind").asText().equals(KIND) || tree.path("format").asInt() < 1) {
            throw new IOException("its manifest is of another kind");
        }
        Schema.refuseNewer(tree.path("format").asInt(), backup);
        if (tree.path("layout").asInt() > LAYOUT) {
            throw new BadInputException(backup + " was written by a newer release of Thermobank. Upgrade to open it.");
        }
        return mapper.treeToValue(tree, Manifest.class);
    }

    byte[] json() throws IOException {
        return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
    }

    static MessageDigest checksum() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
