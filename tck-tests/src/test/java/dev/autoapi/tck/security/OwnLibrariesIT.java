package dev.autoapi.tck.security;

import org.junit.jupiter.api.Test;

/** The WAR has its own Nimbus, ASM and Jackson, in other versions than ours. All tests of tokens run beside them. */
class OwnLibrariesIT {

    @Test
    void theyAndAutoApiWorkInOneCall() {
        Secured.APP
                .get("/api/app/libraries")
                .bearer(Secured.ISSUER.token())
                .send()
                .hasStatus(200)
                .hasJson("""
                        {"nimbus": "RS256", "asm": "Ljava/lang/String;", "jackson": "[1,2]", "day": "2026-01-02"}""");
    }
}
