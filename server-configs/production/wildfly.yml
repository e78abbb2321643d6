# Laid over an unchanged standalone.xml: bin/standalone.sh --yaml=/path/to/wildfly.yml
# The driver is deployed as standalone/deployments/postgresql.jar.
wildfly-configuration:
  subsystem:
    datasources:
      data-source:
        ExampleDS: !remove
        PostgreSQL:
          jndi-name: java:jboss/datasources/PostgreSQL
          driver-name: postgresql.jar
          connection-url: ${env.DB_URL}
          user-name: ${env.DB_USER}
          password: ${env.DB_PASSWORD}
          max-pool-size: 32
          # A connection that the database has dropped is replaced before a call gets it.
          validate-on-match: true
          valid-connection-checker-class-name: org.jboss.jca.adapters.jdbc.extensions.postgres.PostgreSQLValidConnectionChecker
          exception-sorter-class-name: org.jboss.jca.adapters.jdbc.extensions.postgres.PostgreSQLExceptionSorter
    ee:
      service:
        default-bindings:
          # For persistence units that name no data source.
          datasource: java:jboss/datasources/PostgreSQL
    undertow:
      server:
        default-server:
          http-listener:
            default:
              # Above AutoAPI's own limits, so that its clearer refusals are the ones that callers see.
              max-post-size: 134217728
              max-parameters: 10000
              # Believes the X-Forwarded-* headers, so nothing but the proxy may reach this listener.
              proxy-address-forwarding: true
          # TLS ends at the proxy.
          https-listener:
            https: !remove
