package dev.autoapi.tck.production;

import dev.autoapi.servers.Installation;
import dev.autoapi.tck.harness.Command;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** The machine's PostgreSQL on loopback, with the database {@code bookshop} and its owner, who needs a password. */
final class Database implements AutoCloseable {

    /** Its end is what a configuration file or a command line might misread. */
    final String password = UUID.randomUUID() + " :=#\"$&";

    private final int port = Installation.freePort();
    private final Daemon daemon;

    Database() throws IOException, InterruptedException, SQLException {
        Path folder = OwnServer.newFolder("postgresql");
        Command.run(
                folder, command("initdb", "--username=postgres", "--encoding=UTF8", "--locale=C.UTF-8", "--no-sync"));
        Files.writeString(folder.resolve("data/pg_hba.conf"), """
                host all postgres 127.0.0.1/32 trust
                host bookshop bookshop 127.0.0.1/32 scram-sha-256
                """);
        daemon = new Daemon(
                folder, command("postgres", "-h", Installation.HOST, "-p", String.valueOf(port), "-k", ""), Map.of());
        daemon.awaitOutput("ready to accept connections");
        try (Connection connection = DriverManager.getConnection(urlOf("postgres"), "postgres", "");
                Statement statement = connection.createStatement()) {
            statement.execute("create user bookshop password '" + password + "'");
            statement.execute("create database bookshop owner bookshop");
        }
    }

    String url() {
        return urlOf("bookshop");
    }

    /** Runs a query as the superuser, and returns its first value. */
    String value(String query) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url(), "postgres", "");
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            return rows.next() ? rows.getString(1) : null;
        }
    }

    private String urlOf(String database) {
        return "jdbc:postgresql://" + Installation.HOST + ":" + port + "/" + database;
    }

    private static List<String> command(String program, String... options) {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            // PostgreSQL refuses to run as root, which is who builds in many containers.
            command.addAll(List.of("unshare", "--user"));
        }
        command.addAll(List.of(find(program).toString(), "-D", "data"));
        command.addAll(List.of(options));
        return command;
    }

    private static Path find(String program) {
        Stream<Path> onPath =
                Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(Path::of);
        Stream<Path> debians = Stream.of(
                        Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]))
                .map(version -> version.toPath().resolve("bin"));
        return Stream.concat(onPath, debians)
                .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
                .map(folder -> folder.resolve(program))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "This test needs PostgreSQL: Debian's package postgresql, or initdb on the PATH"));
    }

    @Override
    public void close() {
        daemon.close();
    }
}
