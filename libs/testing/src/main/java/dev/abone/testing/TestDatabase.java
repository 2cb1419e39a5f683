package dev.abone.testing;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The service's database, for what its API neither shows nor does. Each {@code ?} stands for a value. */
public record TestDatabase(String url, String user, String password) {
    private interface Use<T> {
        T of(PreparedStatement statement) throws SQLException;
    }

    /** The first column of each row, as text. */
    public List<String> column(String sql, Object... values) {
        return run(sql, values, statement -> {
            List<String> column = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    column.add(rows.getString(1));
                }
            }
            return column;
        });
    }

    /** A record's audit rows, oldest first, each as its actor, action, table, old values if it has any, and new values. */
    public List<String> auditOf(String recordId) {
        return column(
                "select concat_ws(' ', actor, action, record_type, old_values, new_values) from audit where record_id = ?::uuid order by id",
                recordId);
    }

    /** Gives the number of rows that it changed. */
    public int execute(String sql, Object... values) {
        return run(sql, values, PreparedStatement::executeUpdate);
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    private <T> T run(String sql, Object[] values, Use<T> use) {
        try (Connection connection = connect();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return use.of(statement);
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }
}
