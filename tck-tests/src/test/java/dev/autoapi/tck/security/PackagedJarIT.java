package dev.autoapi.tck.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.Caller;
import java.io.File;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What we bundle must not clash with a WAR's own libraries, or with the server's. */
class PackagedJarIT {

    @Test
    void isSmallHasOnlyOurPackagesAndCarriesItsLicences() throws Exception {
        var file = new File(
                Caller.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (var jar = new ZipFile(file)) {
            List<String> entries = jar.stream().map(ZipEntry::getName).toList();

            assertThat(file.length()).isLessThan(2_500_000);
            assertThat(entries)
                    .contains(
                            "dev/autoapi/internal/shaded/nimbus/jose/JWSVerifier.class",
                            "META-INF/LICENSE",
                            "META-INF/NOTICE",
                            "META-INF/licenses/ASM-BSD-3-Clause.txt")
                    .filteredOn(name -> name.endsWith(".class"))
                    .allMatch(name -> name.startsWith("dev/autoapi/"));
        }
    }
}
