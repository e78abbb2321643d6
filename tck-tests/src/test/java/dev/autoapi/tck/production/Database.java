package dev.autoapi.tck.production;

import dev.autoapi.servers.Installation;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;

/** A real PostgreSQL on loopback, with the database {@code bookshop} and its owner, who needs a password. */
final class Database implements AutoCloseable {

    /** Its end is what a configuration file or a command line might misread. */
    final String password = UUID.randomUUID() + " :=#\"$&";

    private final int port = Installation.freePort();
    private final EmbeddedPostgres postgres;

    Database() throws IOException, SQLException {
        Path folder = OwnServer.newFolder("postgresql");
        var log = ProcessBuilder.Redirect.appendTo(folder.resolve("console.log").toFile());
        postgres = EmbeddedPostgres.builder()
                .setPort(port)
                .setServerConfig("listen_addresses", Installation.HOST)
                .setServerConfig("unix_socket_directories", "''")
                .setDataDirectoryCustomizer(Database::askForThePassword)
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .start();
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("create user bookshop password '" + password + "'");
            statement.execute("create database bookshop owner bookshop");
        }
    }

    String url() {
        return "jdbc:postgresql://" + Installation.HOST + ":" + port + "/bookshop";
    }

    /** Runs a query as the superuser, and returns its first value. */
    String value(String query) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url(), "postgres", "");
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            return rows.next() ? rows.getString(1) : null;
        }
    }

    private static void askForThePassword(File data) {
        try {
            Files.writeString(data.toPath().resolve("pg_hba.conf"), """
                    host all postgres 127.0.0.1/32 trust
                    host bookshop bookshop 127.0.0.1/32 scram-sha-256
                    """);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }
}
