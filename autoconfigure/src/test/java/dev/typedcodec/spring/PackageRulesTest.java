package dev.typedcodec.spring;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class PackageRulesTest {

    private static final String ROOT = "dev.typedcodec.spring";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void packagesFormNoCycle() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void whatIsSharedKnowsNoSurface() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".internal..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage(ROOT + ".*..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage(ROOT + ".internal..")))
                .check(CLASSES);
    }

    @Test
    void whatBothWebStacksShareNeedsNeither() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT, ROOT + ".internal.web", ROOT + ".internal.converter", ROOT + ".codecs")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta.servlet..",
                        "reactor..",
                        "org.reactivestreams..",
                        "org.springframework.web.servlet..",
                        "org.springframework.web.reactive..")
                .check(CLASSES);
    }

    @Test
    void theCodecsNeedNoWebStack() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".internal", ROOT + ".internal.host")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework.http..", "org.springframework.web..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .allMatch(home -> home.isAnnotatedWith(NullMarked.class));
    }
}
