package dev.typedcodec.spring.internal.host;

import java.io.Serial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;

/** Tells which classes a modifier changes, for it is called with all of them. */
final class DeserializerModifierSpy extends ValueDeserializerModifier {

    @Serial
    private static final long serialVersionUID = 1L;

    private final ValueDeserializerModifier modifier;
    private final transient Consumer<Class<?>> changed;

    DeserializerModifierSpy(ValueDeserializerModifier modifier, Consumer<Class<?>> changed) {
        this.modifier = modifier;
        this.changed = changed;
    }

    @Override
    public List<BeanPropertyDefinition> updateProperties(
            DeserializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyDefinition> members) {
        List<BeanPropertyDefinition> before = List.copyOf(members);
        List<BeanPropertyDefinition> result = modifier.updateProperties(config, bean, members);
        note(bean, !before.equals(result));
        return result;
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
        List<@Nullable Object> before = state(builder);
        BeanDeserializerBuilder result = modifier.updateBuilder(config, bean, builder);
        note(bean, !before.equals(state(result)));
        return result;
    }

    @Override
    public ValueDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> given) {
        return compare(bean, given, modifier.modifyDeserializer(config, bean, given));
    }

    @Override
    public ValueDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueDeserializer<?> given) {
        return compare(bean, given, modifier.modifyEnumDeserializer(config, type, bean, given));
    }

    @Override
    public ValueDeserializer<?> modifyArrayDeserializer(
            DeserializationConfig config, ArrayType type, BeanDescription.Supplier bean, ValueDeserializer<?> given) {
        return compare(bean, given, modifier.modifyArrayDeserializer(config, type, bean, given));
    }

    @Override
    public ValueDeserializer<?> modifyCollectionDeserializer(
            DeserializationConfig config,
            CollectionType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> given) {
        return compare(bean, given, modifier.modifyCollectionDeserializer(config, type, bean, given));
    }

    @Override
    public ValueDeserializer<?> modifyMapDeserializer(
            DeserializationConfig config, MapType type, BeanDescription.Supplier bean, ValueDeserializer<?> given) {
        return compare(bean, given, modifier.modifyMapDeserializer(config, type, bean, given));
    }

    private ValueDeserializer<?> compare(
            BeanDescription.Supplier bean, ValueDeserializer<?> given, ValueDeserializer<?> result) {
        note(bean, result != given);
        return result;
    }

    private void note(BeanDescription.Supplier bean, boolean differs) {
        if (differs) {
            changed.accept(bean.getBeanClass());
        }
    }

    private static List<@Nullable Object> state(BeanDeserializerBuilder builder) {
        List<@Nullable Object> state =
                new ArrayList<>(Arrays.asList(builder, builder.getValueInstantiator(), builder.getAnySetter()));
        builder.getProperties().forEachRemaining(state::add);
        return state;
    }
}
