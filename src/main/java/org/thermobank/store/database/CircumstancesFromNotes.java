package org.thermobank.store.database;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.flywaydb.core.api.migration.Context;
import org.thermobank.base.Words;
import org.thermobank.data.Circumstance;
import org.thermobank.property.CircumstanceNote;
import org.thermobank.store.repository.ComponentRepository;

/** Migration 6. Fills dataset_circumstance from the notes of release 1.0, which SQL alone cannot take apart. */
final class CircumstancesFromNotes extends CodedMigration {
    private static final int ROWS_PER_TRIP = 2000;

    CircumstancesFromNotes() {
        super(6, "circumstances from notes");
    }

    @Override
    public void migrate(Context context) throws SQLException {
        try (Statement select = context.getConnection().createStatement();
                PreparedStatement insert = context.getConnection()
                        .prepareStatement(
                                "insert into dataset_circumstance (dataset_id, ordinal, kind, detail, component, amount) values (?, ?, ?, ?, ?, ?)")) {
            Map<Long, List<Set<String>>> members = members(select);
            try (ResultSet set =
                    select.executeQuery("select id, system_id, note from dataset where note is not null")) {
                for (int count = 1; set.next(); count++) {
                    List<Set<String>> names = requireNonNull(members.get(set.getLong(2)));
                    int ordinal = 1;
                    for (Circumstance one : CircumstanceNote.recover(set.getString(3), name -> position(names, name))) {
                        insert.setLong(1, set.getLong(1));
                        insert.setInt(2, ordinal++);
                        insert.setString(3, Words.of(one.kind()));
                        insert.setString(4, one.detail());
                        insert.setObject(5, one.moved(position -> position + 1).component());
                        insert.setObject(6, one.amount());
                        insert.addBatch();
                    }
                    if (count % ROWS_PER_TRIP == 0) {
                        insert.executeBatch();
                    }
                }
            }
            insert.executeBatch();
        }
    }

    /** Returns the search keys of the names of each member of each system. */
    private static Map<Long, List<Set<String>>> members(Statement select) throws SQLException {
        Map<Long, Set<String>> names = new HashMap<>();
        try (ResultSet row = select.executeQuery("select component_id, search_key from component_name")) {
            while (row.next()) {
                // A component whose name was taken got a number after it, which the note lacks.
                names.computeIfAbsent(row.getLong(1), id -> new HashSet<>())
                        .add(row.getString(2).replaceFirst(" \\[\\d+]$", ""));
            }
        }
        Map<Long, List<Set<String>>> members = new HashMap<>();
        try (ResultSet row = select.executeQuery(
                "select system_id, component_id from system_component order by system_id, ordinal")) {
            while (row.next()) {
                members.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                        .add(names.getOrDefault(row.getLong(2), Set.of()));
            }
        }
        return members;
    }

    /** Returns the position of the only member that has a name; -1 if there is none. */
    private static int position(List<Set<String>> members, String name) {
        String key = ComponentRepository.searchKey(name);
        int[] found = IntStream.range(0, members.size())
                .filter(i -> members.get(i).contains(key))
                .toArray();
        return found.length == 1 ? found[0] : -1;
    }
}
