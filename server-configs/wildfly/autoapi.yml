# Laid over an unchanged standalone.xml: bin/standalone.sh --yaml=/path/to/autoapi.yml
# WildFly listens on 127.0.0.1 unless told otherwise, and this profile has no multicast.
wildfly-configuration:
  subsystem:
    undertow:
      server:
        default-server:
          http-listener:
            default:
              # Above AutoAPI's own limits (a 100 MiB upload, 1,000 query values), so that its clearer refusals are
              # the ones that callers see.
              max-post-size: 134217728
              max-parameters: 10000
          https-listener:
            https: !remove
      application-security-domain:
        other:
          # Accepts callers from an application's own Jakarta Security identity store.
          integrated-jaspi: false
