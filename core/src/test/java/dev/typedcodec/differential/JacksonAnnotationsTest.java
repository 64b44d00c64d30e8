package dev.typedcodec.differential;

import static dev.typedcodec.suite.Answers.mistakesOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonDeserializeAs;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSerializeAs;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeId;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.model.read.JacksonSupport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.annotation.JacksonStdImpl;
import tools.jackson.databind.annotation.JsonAppend;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.annotation.JsonTypeIdResolver;
import tools.jackson.databind.annotation.JsonTypeResolver;
import tools.jackson.databind.annotation.JsonValueInstantiator;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeIdResolver;
import tools.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Each of Jackson's annotations is honoured, or keeps its type from us. None is passed over. */
class JacksonAnnotationsTest {

    /** Each record is named after the annotation that it has. */
    interface Left {
        record JacksonInjectCase(@JacksonInject String a) {}

        @JacksonStdImpl
        record JacksonStdImplCase() {}

        @JsonAppend
        record JsonAppendCase() {}

        @JsonAutoDetect
        record JsonAutoDetectCase() {}

        record JsonBackReferenceCase(@JsonBackReference String a) {}

        record JsonDeserializeAsCase(
                @JsonDeserializeAs(String.class) Object a) {}

        @JsonFilter("f")
        record JsonFilterCase() {}

        @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
        record JsonIdentityInfoCase() {}

        record JsonIdentityReferenceCase(
                @JsonIdentityReference String a) {}

        record JsonKeyCase(@JsonKey String a) {}

        record JsonManagedReferenceCase(
                @JsonManagedReference String a) {}

        record JsonMergeCase(@JsonMerge List<String> a) {}

        record JsonRawValueCase(@JsonRawValue String a) {}

        record JsonSerializeAsCase(
                @JsonSerializeAs(String.class) String a) {}

        record JsonTypeIdCase(@JsonTypeId String a) {}

        @JsonTypeIdResolver(TypeIdResolver.class)
        record JsonTypeIdResolverCase() {}

        @JsonTypeResolver(StdTypeResolverBuilder.class)
        record JsonTypeResolverCase() {}

        @JsonValueInstantiator(ValueInstantiator.class)
        record JsonValueInstantiatorCase() {}

        record JsonViewCase(@JsonView(Object.class) String a) {}
    }

    /** Forms of honoured annotations. */
    interface LeftForms {
        @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
        record ByClass() {}

        @JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
        record ByMinimalClass() {}

        @JsonTypeInfo(use = JsonTypeInfo.Id.CUSTOM)
        record ByCustom() {}

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY)
        record External() {}

        record TypedMember(
                @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) Object a) {}

        record IgnoringMember(@JsonIgnoreProperties("b") Object a) {}

        record Filtered(
                @JsonInclude(JsonInclude.Include.CUSTOM) String a) {}

        record Skipping(@JsonSetter(nulls = Nulls.SKIP) String a) {}

        record NullsWritten(
                @JsonSerialize(nullsUsing = ToStringSerializer.class)
                String a) {}

        @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
        record AnyCase() {}
    }

    static Stream<Class<?>> leftTypes() {
        return Stream.of(Left.class, LeftForms.class).flatMap(holder -> Arrays.stream(holder.getDeclaredClasses()));
    }

    @Test
    void everyAnnotationIsOnExactlyOneListAndInTheManual() throws IOException {
        List<String> all = new ClassFileImporter()
                .importPackagesOf(JsonProperty.class, JsonNaming.class).stream()
                        .filter(type -> type.isAnnotation() && type.isTopLevelClass())
                        .map(JavaClass::getSimpleName)
                        .toList();
        List<String> left = Arrays.stream(Left.class.getDeclaredClasses())
                .map(type -> type.getSimpleName().replace("Case", ""))
                .toList();
        assertThat(Stream.concat(JacksonSupport.HONOURED.stream(), left.stream()))
                .containsExactlyInAnyOrderElementsOf(all);

        String manual = Files.readString(Path.of("../docs/jackson.md"));
        assertThat(namesUnder("## Honoured", manual))
                .containsAll(JacksonSupport.HONOURED)
                .doesNotContainAnyElementsOf(left);
        assertThat(namesUnder("## Left to Jackson", manual)).containsAll(left);
    }

    @ParameterizedTest
    @MethodSource("leftTypes")
    void whatIsNotHonouredIsAMistakeInTheBareCoreAndJacksonsInAnApplication(Class<?> type) {
        String named =
                type.getDeclaringClass() == Left.class ? type.getSimpleName().replace("Case", "") : "Json";
        assertThat(mistakesOf(type))
                .singleElement()
                .asString()
                .startsWith(type.getSimpleName() + ": has @" + named)
                .endsWith("which typed-codec does not support");

        TestHost host = new TestHost(JsonMapper.builder(), Map.of());
        assertThat(Internals.binding(host.codecs().of(type)).isReadByJackson()).isTrue();
        assertThat(host.left).containsOnlyKeys(type);
    }

    private static List<String> namesUnder(String heading, String manual) {
        String section =
                manual.substring(manual.indexOf(heading) + heading.length()).split("\n## ")[0];
        return Pattern.compile("`@(\\w+)")
                .matcher(section)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
