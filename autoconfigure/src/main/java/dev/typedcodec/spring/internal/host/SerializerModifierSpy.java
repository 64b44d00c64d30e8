package dev.typedcodec.spring.internal.host;

import java.io.Serial;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.BeanSerializerBuilder;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;

/** Tells which classes a modifier changes, for it is called with all of them. */
final class SerializerModifierSpy extends ValueSerializerModifier {

    @Serial
    private static final long serialVersionUID = 1L;

    private final ValueSerializerModifier modifier;
    private final transient Consumer<Class<?>> changed;

    SerializerModifierSpy(ValueSerializerModifier modifier, Consumer<Class<?>> changed) {
        this.modifier = modifier;
        this.changed = changed;
    }

    @Override
    public List<BeanPropertyWriter> changeProperties(
            SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> members) {
        return watch(
                bean, members, SerializerModifierSpy::state, () -> modifier.changeProperties(config, bean, members));
    }

    @Override
    public List<BeanPropertyWriter> orderProperties(
            SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> members) {
        return watch(
                bean, members, SerializerModifierSpy::state, () -> modifier.orderProperties(config, bean, members));
    }

    @Override
    public BeanSerializerBuilder updateBuilder(
            SerializationConfig config, BeanDescription.Supplier bean, BeanSerializerBuilder builder) {
        return watch(
                bean,
                builder,
                one -> Arrays.asList(one, one.getFilterId(), state(one.getProperties())),
                () -> modifier.updateBuilder(config, bean, builder));
    }

    @Override
    public ValueSerializer<?> modifySerializer(
            SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> given) {
        return compare(bean, given, modifier.modifySerializer(config, bean, given));
    }

    @Override
    public ValueSerializer<?> modifyEnumSerializer(
            SerializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueSerializer<?> given) {
        return compare(bean, given, modifier.modifyEnumSerializer(config, type, bean, given));
    }

    @Override
    public ValueSerializer<?> modifyArraySerializer(
            SerializationConfig config, ArrayType type, BeanDescription.Supplier bean, ValueSerializer<?> given) {
        return compare(bean, given, modifier.modifyArraySerializer(config, type, bean, given));
    }

    @Override
    public ValueSerializer<?> modifyCollectionSerializer(
            SerializationConfig config, CollectionType type, BeanDescription.Supplier bean, ValueSerializer<?> given) {
        return compare(bean, given, modifier.modifyCollectionSerializer(config, type, bean, given));
    }

    @Override
    public ValueSerializer<?> modifyMapSerializer(
            SerializationConfig config, MapType type, BeanDescription.Supplier bean, ValueSerializer<?> given) {
        return compare(bean, given, modifier.modifyMapSerializer(config, type, bean, given));
    }

    private ValueSerializer<?> compare(
            BeanDescription.Supplier bean, ValueSerializer<?> given, ValueSerializer<?> result) {
        if (result != given) {
            changed.accept(bean.getBeanClass());
        }
        return result;
    }

    /** Modifiers change what they are given in place, so its state is noted first. */
    private <T> T watch(BeanDescription.Supplier bean, T given, Function<T, List<?>> state, Supplier<T> modification) {
        List<?> before = state.apply(given);
        T result = modification.get();
        if (!state.apply(result).equals(before)) {
            changed.accept(bean.getBeanClass());
        }
        return result;
    }

    private static List<?> state(@Nullable List<BeanPropertyWriter> members) {
        return members == null
                ? List.of()
                : members.stream()
                        .map(member -> Arrays.asList(member, member.getSerializer(), member.hasNullSerializer()))
                        .toList();
    }
}
