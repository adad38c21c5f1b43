package org.thermobank.store.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.migration.Context;

/** Migration 9. Drops the check that allows only two objectives. It has no name of ours, and each database gave it another. */
final class AnyObjective extends CodedMigration {
    AnyObjective() {
        super(9, "any objective");
    }

    @Override
    public void migrate(Context context) throws SQLException {
        try (Statement statement = context.getConnection().createStatement()) {
            String name;
            try (ResultSet row =
                    statement.executeQuery("select constraint_name from information_schema.check_constraints"
                            + " where constraint_schema = current_schema and check_clause like '%squares%'")) {
                if (!row.next()) {
                    throw new SQLException("the check on fit_definition.objective is missing");
                }
                name = row.getString(1);
            }
            statement.execute("alter table fit_definition drop constraint \"" + name + "\"");
        }
    }
}
