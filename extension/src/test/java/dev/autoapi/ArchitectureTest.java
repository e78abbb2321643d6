package dev.autoapi;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.autoapi");

    @Test
    void featuresDependOnEachOtherInOneDirection() {
        slices().matching("dev.autoapi.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theModelDependsOnNoFeature() {
        noClasses()
                .that()
                .resideInAPackage("dev.autoapi.model")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("dev.autoapi.internal..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("dev.autoapi.internal.reflect")))
                .check(PRODUCT);
    }

    @Test
    void nothingDependsOnTheCompositionRoot() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.autoapi.internal.boot")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.autoapi.internal.boot")
                .check(PRODUCT);
    }

    @Test
    void noStaticFieldIsReassigned() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
