package dev.typedcodec.internal.bind;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.ForeignShape;
import java.io.Serial;
import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;

/**
 * Has Jackson read and write one value. Jackson applies a member's annotations only to a member, so a value that has
 * some is put in a box whose field is made to appear with them.
 */
final class JacksonMember {

    private static final byte[] OPENING = "{\"value\":".getBytes(StandardCharsets.US_ASCII);

    private final boolean boxed;
    private final ObjectReader reader;
    private final ObjectWriter writer;

    JacksonMember(ObjectMapper application, ForeignShape shape) {
        boxed = !shape.annotations().all().isEmpty();
        ObjectMapper mapper = boxed ? lending(application, shape.annotations()) : application;
        JavaType type = mapper.constructType(
                boxed && shape.type().raw().isPrimitive()
                        ? shape.type().boxed()
                        : shape.type().toType());
        JavaType root = boxed ? mapper.getTypeFactory().constructParametricType(Box.class, type) : type;
        reader = mapper.readerFor(root).without(DeserializationFeature.UNWRAP_ROOT_VALUE);
        // As in Spring's converter, a bean is written by its run-time class, and a container by its declared one.
        writer = (boxed || type.isContainerType() || type.isPrimitive() ? mapper.writerFor(root) : mapper.writer())
                .without(SerializationFeature.INDENT_OUTPUT, SerializationFeature.WRAP_ROOT_VALUE);
    }

    boolean isBoxed() {
        return boxed;
    }

    @Nullable
    Object read(byte[] json, HandedBack inside) {
        ObjectReader gathering = reader.withAttribute(HandedBack.class, inside);
        if (!boxed) {
            return gathering.readValue(json);
        }
        byte[] box = Arrays.copyOf(OPENING, OPENING.length + json.length + 1);
        System.arraycopy(json, 0, box, OPENING.length, json.length);
        box[box.length - 1] = '}';
        return gathering.<Box<?>>readValue(box).value;
    }

    byte[] write(Object value) {
        if (!boxed) {
            return writer.writeValueAsBytes(value);
        }
        Box<Object> box = new Box<>();
        box.value = value;
        byte[] json = writer.writeValueAsBytes(box);
        return Arrays.copyOfRange(json, OPENING.length, Math.max(OPENING.length, json.length - 1));
    }

    private static ObjectMapper lending(ObjectMapper application, Annotations annotations) {
        AnnotationIntrospector own = application.serializationConfig().getAnnotationIntrospector();
        return application
                .rebuild()
                .annotationIntrospector(AnnotationIntrospector.pair(own, new Lender(annotations)))
                .build();
    }

    static final class Box<T> {

        @JsonProperty("value")
        @JsonInclude(JsonInclude.Include.ALWAYS)
        public @Nullable T value;
    }

    private static final class Lender extends JacksonAnnotationIntrospector {

        @Serial
        private static final long serialVersionUID = 1L;

        private final transient Annotations annotations;

        Lender(Annotations annotations) {
            this.annotations = annotations;
        }

        @Override
        @SuppressWarnings("checkstyle:MethodName")
        protected <A extends Annotation> @Nullable A _findAnnotation(Annotated place, Class<A> kind) {
            return place instanceof AnnotatedField field && field.getDeclaringClass() == Box.class
                    ? annotations.find(kind)
                    : null;
        }
    }
}
