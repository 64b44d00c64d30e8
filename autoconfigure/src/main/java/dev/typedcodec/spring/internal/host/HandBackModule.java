package dev.typedcodec.spring.internal.host;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.TypeUse;
import java.io.Serial;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Has Jackson hand our types back where it meets them inside others. It goes only into a copy of a mapper. */
final class HandBackModule extends SimpleModule {

    @Serial
    private static final long serialVersionUID = 1L;

    private static final int DEEPEST_TYPE = 16;

    HandBackModule(Ownership ownership) {
        super(HandBackModule.class.getName());
        setSerializerModifier(new ValueSerializerModifier() {
            @Override
            public ValueSerializer<?> modifySerializer(
                    SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> jacksons) {
                Binding binding = bindingOf(bean.getType(), ownership);
                return binding != null && Ownership.writes(binding)
                        ? new HandBackSerializer(binding, jacksons)
                        : jacksons;
            }
        });
        setDeserializerModifier(new ValueDeserializerModifier() {
            @Override
            public ValueDeserializer<?> modifyDeserializer(
                    DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> jacksons) {
                Binding binding = bindingOf(bean.getType(), ownership);
                return binding != null && Ownership.reads(binding)
                        ? new HandBackDeserializer(binding, jacksons)
                        : jacksons;
            }
        });
    }

    /** Whether a foreign member says how its value is to look, which only Jackson can then see to. */
    static boolean reshapes(@Nullable BeanProperty property, MapperConfig<?> config) {
        AnnotatedMember member = property == null ? null : property.getMember();
        if (member == null) {
            return false;
        }
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        JsonFormat.Value format = annotations.findFormat(config, member);
        JsonIgnoreProperties.Value ignored = annotations.findPropertyIgnoralByName(config, member);
        JsonIncludeProperties.Value included = annotations.findPropertyInclusionByName(config, member);
        return (format != null && format.hasShape())
                || (ignored != null && !ignored.getIgnored().isEmpty())
                || (included != null && included.getIncluded() != null)
                || annotations.findFilterId(config, member) != null
                || annotations.findObjectIdInfo(config, member) != null
                || annotations.findPolymorphicTypeInfo(config, member) != null;
    }

    private static @Nullable Binding bindingOf(JavaType type, Ownership ownership) {
        return !type.isContainerType() && ownership.mayBeOurs(type.getRawClass())
                ? ownership.engine().bind(useOf(type, 0))
                : null;
    }

    private static TypeUse useOf(JavaType type, int depth) {
        Class<?> raw = type.getRawClass();
        if (raw == Object.class || depth > DEEPEST_TYPE) {
            return new TypeUse(Object.class, List.of(), Annotations.NONE, false, true);
        }
        List<JavaType> parts = type.isArrayType()
                ? List.of(type.getContentType())
                : type.getBindings().getTypeParameters();
        return type.isArrayType() || parts.size() == raw.getTypeParameters().length
                ? new TypeUse(
                        raw,
                        parts.stream().map(part -> useOf(part, depth + 1)).toList(),
                        Annotations.NONE,
                        false,
                        false)
                : TypeUse.of(raw);
    }
}
