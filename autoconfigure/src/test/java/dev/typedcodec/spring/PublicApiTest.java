package dev.typedcodec.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is listed here is promised to every later release. */
class PublicApiTest {

    private static final String ROOT = "dev.typedcodec";
    private static final List<JavaClass> API = new ClassFileImporter()
                    .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                    .withImportOption(location -> !location.contains("/internal/"))
                    .importPackages(ROOT)
                    .stream()
                    .filter(PublicApiTest::isReachable)
                    .toList();

    @Test
    void onlyTheseTypesArePublic() {
        assertThat(API.stream().map(type -> type.getName().substring(ROOT.length() + 1)))
                .containsExactlyInAnyOrder("""
                        Codec Codecs Codecs$Builder Encodable Format
                        annotation.AfterDecode annotation.BeforeDecode annotation.Default annotation.NoneOf
                        annotation.NotCompared annotation.OneOf annotation.Satisfies annotation.Satisfies$List
                        annotation.Secret annotation.Typed annotation.Untagged
                        option.Coercion option.JsonEngine option.Limits option.Naming option.Nullness option.UnknownKeys
                        problem.Code problem.CodecException problem.DefinitionException problem.Origin problem.Problem
                        spi.AdaptedBy spi.Adapter spi.AdapterFactory spi.AdapterFactory$Request spi.Dialect spi.Input
                        spi.Key spi.Keys spi.Kind spi.Output spi.Rejection
                        type.Omittable type.Patch type.TypeRef
                        spring.Checked spring.CodecsCustomizer spring.InvalidRequestException
                        spring.InvalidRequestException$Part spring.QueryParams spring.TypedProperties
                        spring.client.ErrorAnswers spring.client.QueryParamsArgumentResolver
                        spring.config.TypedConfigEndpoint spring.config.TypedConfigEndpoint$Descriptor
                        spring.config.TypedConfigEndpoint$KeyDescriptor spring.config.TypedConfigEndpoint$RecordDescriptor
                        spring.body.TypedWebMvcAutoConfiguration spring.checked.TypedCheckedAutoConfiguration
                        spring.client.TypedClientAutoConfiguration spring.codecs.TypedCodecAutoConfiguration
                        spring.config.TypedPropertiesAutoConfiguration spring.form.TypedFormAutoConfiguration
                        spring.metrics.TypedMetricsAutoConfiguration spring.openapi.TypedOpenApiAutoConfiguration
                        spring.query.TypedQueryAutoConfiguration spring.reactive.TypedWebFluxAutoConfiguration
                        spring.tester.TypedTesterAutoConfiguration
                        """.split("\\s+"));
    }

    @Test
    void noSignatureShowsATypeThatIsNotPublic() {
        Stream<JavaClass> shown = API.stream()
                .flatMap(type -> Stream.concat(
                        type.getAllClassesSelfIsAssignableTo().stream(),
                        type.getMembers().stream()
                                .filter(PublicApiTest::isVisible)
                                .flatMap(member -> member.getAllInvolvedRawTypes().stream())));

        assertThat(shown.filter(type -> type.getName().startsWith(ROOT)).distinct())
                .isNotEmpty()
                .isSubsetOf(API);
    }

    private static boolean isReachable(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass().map(PublicApiTest::isReachable).orElse(true);
    }

    private static boolean isVisible(HasModifiers declared) {
        return declared.getModifiers().contains(JavaModifier.PUBLIC)
                || declared.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
