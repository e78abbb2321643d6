package dev.autoapi;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {

    private static final String INTERNAL = "dev.autoapi.internal.";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.autoapi");

    @Test
    void aPackageUsesOnlyThoseThatTheArchitecturePageListsAfterIt() throws IOException {
        List<String> order = documentedOrder();
        List<JavaClass> internal =
                PRODUCT.stream().filter(ArchitectureTest::isInternal).toList();

        assertThat(order)
                .containsExactlyInAnyOrderElementsOf(internal.stream()
                        .map(ArchitectureTest::featureOf)
                        .distinct()
                        .toList());
        assertThat(internal.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .filteredOn(use -> isInternal(use.getTargetClass()))
                .filteredOn(use ->
                        order.indexOf(featureOf(use.getTargetClass())) < order.indexOf(featureOf(use.getOriginClass())))
                .map(Dependency::getDescription)
                .isEmpty();
    }

    @Test
    void theApiDependsOnNoFeature() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.autoapi", "dev.autoapi.model")
                .should()
                .dependOnClassesThat(
                        resideInAPackage(INTERNAL + ".").and(resideOutsideOfPackages(INTERNAL + "reflect")))
                .check(PRODUCT);
    }

    @Test
    void noSignatureOfTheApiNamesAnInternalType() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !isInternal(type) && type.getModifiers().contains(PUBLIC)))
                .flatMap(JavaClass::getMembers)
                .filteredOn(member -> member.getModifiers().contains(PUBLIC))
                .allSatisfy(
                        member -> assertThat(member.getAllInvolvedRawTypes()).noneMatch(ArchitectureTest::isInternal));
    }

    @ParameterizedTest
    @CsvSource({"com.nimbusds.., token", "org.apache.maven.., module", "javax.cache.., signature"})
    void aLibraryStaysInItsPackage(String library, String feature) {
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + feature)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void noStaticFieldIsReassigned() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    /** Reads the packages from the table of layers, row by row and from left to right. */
    private static List<String> documentedOrder() throws IOException {
        List<String> order = new ArrayList<>();
        Files.readAllLines(Path.of("../docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| Layer |"))
                .takeWhile(line -> line.startsWith("|"))
                .flatMap(row -> Pattern.compile("`(\\w+)`").matcher(row).results())
                .forEach(name -> order.add(name.group(1)));
        return order;
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith(INTERNAL);
    }

    private static String featureOf(JavaClass type) {
        return type.getPackageName().substring(INTERNAL.length());
    }
}
