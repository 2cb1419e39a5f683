package dev.abone.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real PostgreSQL with durable settings, and a database and user for each service. */
record Postgres(DataFolder folder, int port) {
    static final String NAME = "postgres";
    private static final String SUPERUSER_PASSWORD = "postgres-password";
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + Ports.HOST,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "shared_buffers=256MB",
            "max_connections=250",
            "max_wal_size=4GB",
            "work_mem=16MB",
            "random_page_cost=1.1",
            "autovacuum_naptime=15s",
            // A billing day has each table that it writes analysed again and again. At the default, that is a fifth of
            // PostgreSQL's work.
            "default_statistics_target=10",
            "autovacuum_vacuum_insert_threshold=100000",
            "timezone=UTC",
            "log_timezone=UTC",
            // Failed statements carry customers' data, which has no place in a log.
            "log_min_error_statement=panic",
            "log_error_verbosity=terse");

    /** Unpacks the server and makes its cluster, where that has not been done. */
    Program prepare() throws IOException, InterruptedException {
        Path bin = PostgresBinaries.unpack(folder.root().resolve("postgres")).resolve("bin");
        Path data = folder.postgresData();
        if (!Files.exists(data)) {
            initialise(bin, data);
        }
        List<String> arguments = new ArrayList<>(
                List.of(bin.resolve("postgres").toString(), "-D", data.toString(), "-p", Integer.toString(port)));
        SETTINGS.forEach(setting -> arguments.addAll(List.of("-c", setting)));
        return program(arguments);
    }

    private void initialise(Path bin, Path data) throws IOException, InterruptedException {
        folder.randomSecret(SUPERUSER_PASSWORD);
        Path partial = Files.createTempDirectory(data.getParent(), "partial");
        Program initdb = program(List.of(
                bin.resolve("initdb").toString(),
                "-D",
                partial.toString(),
                "-U",
                "postgres",
                "-A",
                "scram-sha-256",
                "--pwfile",
                folder.secret(SUPERUSER_PASSWORD).toString(),
                "-E",
                "UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums"));
        if (initdb.builder(folder).start().waitFor() != 0) {
            String asRoot =
                    isRoot() ? " As root it needs `unshare -U` to work; otherwise run Abone as another user." : "";
            throw new LaunchFailure("PostgreSQL could not be set up." + asRoot + " See " + folder.log(NAME));
        }
        Files.move(partial, data, StandardCopyOption.ATOMIC_MOVE);
    }

    /** PostgreSQL refuses to run as root. In a user namespace of its own it is nobody, and still owns its files. */
    private static Program program(List<String> arguments) {
        List<String> command = isRoot()
                ? Stream.concat(Stream.of("unshare", "-U"), arguments.stream()).toList()
                : arguments;
        return new Program(NAME, command, Map.of("LC_ALL", "C"), "INT");
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    boolean isReady() {
        try (Connection connection = connect("postgres")) {
            return connection.isValid(1);
        } catch (SQLException | IOException e) {
            return false;
        }
    }

    /** Makes the service's database if it is missing, and gives the variables that lead to it. */
    Map<String, String> databaseFor(String service) throws IOException {
        String name = databaseOf(service);
        String password = folder.randomSecret(service + "-db-password");
        try (Connection connection = connect("postgres");
                Statement sql = connection.createStatement()) {
            if (!exists(sql, "select from pg_roles where rolname = '" + name + "'")) {
                sql.execute("create role " + name + " login password '" + password.replace("'", "''") + "'");
            }
            if (!exists(sql, "select from pg_database where datname = '" + name + "'")) {
                sql.execute("create database " + name + " owner " + name);
            }
            sql.execute("revoke connect on database " + name + " from public");
        } catch (SQLException e) {
            throw new LaunchFailure("the database " + name + " could not be made: " + e.getMessage());
        }
        return Map.of("ABONE_DB_URL", url() + "/" + name, "ABONE_DB_USER", name, "ABONE_DB_PASSWORD", password);
    }

    /** The name of the service's database, and of its user. */
    static String databaseOf(String service) {
        return "abone_" + service;
    }

    String url() {
        return "postgresql://" + Ports.HOST + ":" + port;
    }

    private static boolean exists(Statement sql, String query) throws SQLException {
        try (ResultSet found = sql.executeQuery(query)) {
            return found.next();
        }
    }

    /** As the superuser. */
    Connection connect(String database) throws SQLException, IOException {
        return DriverManager.getConnection(
                "jdbc:" + url() + "/" + database, "postgres", folder.randomSecret(SUPERUSER_PASSWORD));
    }
}
