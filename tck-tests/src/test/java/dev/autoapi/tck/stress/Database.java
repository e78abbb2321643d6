package dev.autoapi.tck.stress;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.h2.tools.Server;

/** An H2 server in the tests' process. Its rows are thus no part of the heap under test, and are read without it. */
final class Database implements AutoCloseable {

    private final Server server;

    Database(Path folder) throws SQLException {
        server = Server.createTcpServer("-tcpPort", "0", "-ifNotExists", "-baseDir", folder.toString())
                .start();
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create table Purchase (id varchar(36) primary key, buyer varchar(40), quantity int)");
        }
    }

    String webXml() {
        return """
                <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
                  <data-source>
                    <name>java:app/purchases</name>
                    <class-name>org.h2.jdbcx.JdbcDataSource</class-name>
                    <url>%s</url>
                    <user>shop</user>
                    <password>shop</password>
                    <max-pool-size>8</max-pool-size>
                    <min-pool-size>8</min-pool-size>
                  </data-source>
                </web-app>""".formatted(url());
    }

    /** Returns each purchase's buyer and quantity, by its id. */
    Map<String, String> purchases() throws SQLException {
        Map<String, String> purchases = new HashMap<>();
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select id, buyer, quantity from Purchase")) {
            while (rows.next()) {
                purchases.put(rows.getString(1), rows.getString(2) + " " + rows.getInt(3));
            }
        }
        return purchases;
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(url(), "shop", "shop");
    }

    private String url() {
        return "jdbc:h2:tcp://127.0.0.1:" + server.getPort() + "/purchases";
    }

    @Override
    public void close() {
        server.stop();
    }
}
