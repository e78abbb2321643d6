package dev.autoapi.tck.outside;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.RemoteService;
import dev.autoapi.tck.harness.Command;
import dev.autoapi.tck.harness.War;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's Maven build, with the dependency as the README gives it, and a local repository of its own. */
class ReadmeBuildIT {

    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final String VERSION = System.getProperty("autoapi-version");

    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>com.example</groupId>
              <artifactId>newcomer</artifactId>
              <version>1</version>
              <packaging>war</packaging>
              <properties>
                <maven.compiler.release>17</maven.compiler.release>
              </properties>
              <dependencies>
                <dependency>
                  <groupId>jakarta.platform</groupId>
                  <artifactId>jakarta.jakartaee-web-api</artifactId>
                  <version>10.0.0</version>
                  <scope>provided</scope>
                </dependency>
                %s
              </dependencies>
              <build>
                <finalName>newcomer</finalName>
                <plugins>%s</plugins>
              </build>
            </project>
            """;

    /** Everything else comes from what this build has fetched, so the test needs no network. */
    private static final String SETTINGS = """
            <settings>
              <mirrors>
                <mirror><id>outer</id><mirrorOf>*</mirrorOf><url>%s</url></mirror>
              </mirrors>
            </settings>
            """;

    @Test
    void buildsAWarThatHasOnlyOurJarAndAnswers(@TempDir Path folder) throws Exception {
        Path repository = folder.resolve("repository");
        install(ROOT.resolve("pom.xml"), repository, "autoapi-parent", "pom");
        install(ROOT.resolve("extension/pom.xml"), repository, "autoapi", "pom");
        install(OutsideWarIT.jarOf(RemoteService.class), repository, "autoapi", "jar");
        Path sources = Files.createDirectories(folder.resolve("src/main/java/com/example"));
        Files.writeString(sources.resolve("GreetingAppService.java"), OutsideWarIT.SERVICE);
        Files.writeString(folder.resolve("pom.xml"), POM.formatted(find("README.md", "```xml\\s(.*?)```"), plugins()));
        Path outer = Path.of(System.getProperty("localRepository"));
        Files.writeString(folder.resolve("settings.xml"), SETTINGS.formatted(outer.toUri()));

        // On the command line, the repository beats one that MAVEN_OPTS names.
        String own = "-Dmaven.repo.local=" + repository;
        Command.run(
                folder,
                List.of(maven(), "-B", "-q", own, "-s", "settings.xml", "-gs", "settings.xml", "compile", "war:war"));

        Path war = folder.resolve("target/newcomer.war");
        try (var zip = new ZipFile(war.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".jar")))
                    .containsExactly("WEB-INF/lib/autoapi-" + VERSION + ".jar");
        }
        War.from(war).app().get("/api/app/greeting?name=you").send().hasJson("\"Hello, you\"");
    }

    /** Puts a file where {@code mvn install} would. */
    private static void install(Path file, Path repository, String artifact, String type) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("dev/autoapi/" + artifact + "/" + VERSION));
        Files.copy(file, folder.resolve(artifact + "-" + VERSION + "." + type));
    }

    private static String plugins() {
        return Stream.of("resources", "compiler", "war")
                .map(name -> find("pom.xml", "(<artifactId>maven-" + name + "-plugin</artifactId>.*?</version>)"))
                .collect(joining("</plugin><plugin>", "<plugin>", "</plugin>"));
    }

    private static String find(String file, String regex) {
        try {
            Matcher found = Pattern.compile(regex, Pattern.DOTALL).matcher(Files.readString(ROOT.resolve(file)));
            assertThat(found.find()).as(regex + " in " + file).isTrue();
            return found.group(1);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private static String maven() {
        return Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                .toString();
    }
}
