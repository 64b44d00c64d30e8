package dev.typedcodec;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {

    private static final String ROOT = "dev.typedcodec";
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    /** From the lowest up. Each is a pattern for what follows the root package's name. */
    private static final List<String> LAYERS = List.of(
            "\\.internal\\.text",
            "\\.(annotation|problem|type|option)",
            "\\.spi",
            "\\.internal\\.model.*",
            "\\.internal\\.bind.*",
            "\\.internal\\.(format|overlay|schema).*",
            "",
            "\\.internal\\.access");

    @Test
    void everyClassIsInALayer() {
        assertThat(CORE.stream().filter(type -> layerOf(type) < 0).map(JavaClass::getName))
                .isEmpty();
    }

    @Test
    void layersPointOneWay() {
        Stream<String> upward = CORE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
                .map(use -> use.getDescription());
        assertThat(upward).isEmpty();
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void theCoreNeedsNoSpring() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(CORE);
    }

    @Test
    void onlyTheirFormatsNeedTheOptionalModules() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..format.xml", "..format.cbor")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("tools.jackson.dataformat..", "com.ctc.wstx..", "org.hibernate..")
                .check(CORE);
    }

    private static int layerOf(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> type.getPackageName().matches(ROOT + LAYERS.get(i)))
                .findFirst()
                .orElse(-1);
    }
}
