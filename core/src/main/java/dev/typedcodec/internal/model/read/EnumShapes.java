package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.Host;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.spi.Kind;
import java.lang.reflect.Field;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

/** The shapes of enums. Jackson itself names the constants wherever an annotation or a setting could have a say. */
final class EnumShapes {

    private final ModelReader model;

    EnumShapes(ModelReader model) {
        this.model = model;
    }

    Shape shapeOf(Site site) {
        ClassScan scan = model.scan(site.raw());
        ObjectMapper mapper = mapperFor(scan);
        List<EnumShape.Constant> constants = new ArrayList<>();
        Object fallback = null;
        for (Field field : site.raw().getDeclaredFields()) {
            if (!field.isEnumConstant()) {
                continue;
            }
            Enum<?> value = constant(site.raw(), field.getName());
            Annotations annotations = scan.annotationsOf(field);
            JsonAlias alias = annotations.find(JsonAlias.class);
            List<String> aliases = alias == null ? List.of() : List.of(alias.value());
            // Jackson writes a month as its number, and reads its name too.
            aliases = value instanceof Month ? List.of(value.name()) : aliases;
            fallback = annotations.has(JsonEnumDefaultValue.class) ? value : fallback;
            JsonNode wire = mapper == null ? null : mapper.valueToTree(value);
            if (wire == null) {
                constants.add(new EnumShape.Constant(value, Kind.STRING, value.toString(), aliases));
            } else if (wire.isString() || wire.isNumber() || wire.isBoolean()) {
                Kind kind = wire.isString() ? Kind.STRING : wire.isNumber() ? Kind.NUMBER : Kind.BOOLEAN;
                constants.add(new EnumShape.Constant(value, kind, wire.asString(), aliases));
            } else {
                return new ForeignShape(site.type(), Annotations.NONE, null);
            }
        }
        constants.sort(Comparator.comparing(constant -> constant.value().ordinal()));
        EnumShape shape = new EnumShape(List.copyOf(constants), fallback);
        return new ValueShapes(model).shapeOf(site, () -> shape);
    }

    private @Nullable ObjectMapper mapperFor(ClassScan scan) {
        Host host = model.settings.host;
        if (host != null) {
            return host.mapper();
        }
        Stream<Annotations> onConstants =
                Arrays.stream(scan.type().getDeclaredFields()).map(scan::annotationsOf);
        boolean annotated = Stream.concat(
                        Stream.concat(Stream.of(scan.annotations()), onConstants),
                        scan.annotatedMembers().values().stream())
                .flatMap(annotations -> annotations.all().stream())
                .anyMatch(annotation -> JacksonSupport.isJacksons(annotation.annotationType()));
        return annotated || scan.type() == Month.class ? new JsonMapper() : null;
    }

    private static Enum<?> constant(Class<?> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .<Enum<?>>map(constant -> (Enum<?>) constant)
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
