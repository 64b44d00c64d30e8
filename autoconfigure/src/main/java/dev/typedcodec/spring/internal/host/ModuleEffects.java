package dev.typedcodec.spring.internal.host;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.KeyDeserializers;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiators;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.ser.ValueSerializerModifier;

/**
 * Finds the classes that the application's modules really change. Modules cannot be asked, so a mapper of our own
 * is set up by them under watch, and is made to prepare for each class in question.
 */
final class ModuleEffects {

    /** These make Jackson faster, and change nothing else. */
    private static final List<String> ACCELERATORS =
            List.of("tools.jackson.module.blackbird.", "tools.jackson.module.afterburner.");

    private final Direction reading = new Direction();
    private final Direction writing = new Direction();
    private final JsonMapper watched;
    private boolean nulls;

    ModuleEffects(JsonMapper application) {
        List<JacksonModule> modules = application.registeredModules().stream()
                .filter(module ->
                        ACCELERATORS.stream().noneMatch(module.getClass().getName()::startsWith))
                .toList();
        SimpleModule watcher = new SimpleModule(ModuleEffects.class.getName()) {
            @Override
            public void setupModule(SetupContext context) {
                SetupContext watching = proxy(SetupContext.class, (self, method, arguments) -> {
                    Object result = call(context, method, watch(method, arguments));
                    return result == context ? self : result;
                });
                modules.forEach(module -> module.setupModule(watching));
            }
        };
        this.watched = application
                .rebuild()
                .removeAllModules()
                .addModule(watcher)
                .enable(SerializationFeature.EAGER_SERIALIZER_FETCH)
                .enable(DeserializationFeature.EAGER_DESERIALIZER_FETCH)
                .build();
    }

    boolean changeReading(Class<?> type) {
        return reading.changes(type, watched::readerFor);
    }

    boolean changeWriting(Class<?> type) {
        return writing.changes(type, watched::writerFor);
    }

    /** Whether a module writes something else for {@code null}. */
    boolean replaceNulls() {
        return nulls;
    }

    private @Nullable Object @Nullable [] watch(Method setup, @Nullable Object @Nullable [] arguments) {
        String name = setup.getName();
        nulls |= name.equals("overrideDefaultNullValueSerializer");
        Direction direction = name.contains("Serializer") ? writing : reading;
        Object part = arguments == null || !name.startsWith("add") ? null : arguments[0];
        Object spy;
        if (part instanceof ValueSerializerModifier modifier && direction == writing) {
            spy = new SerializerModifierSpy(modifier, direction.changed::add);
        } else if (part instanceof ValueDeserializerModifier modifier) {
            spy = new DeserializerModifierSpy(modifier, direction.changed::add);
        } else if (part instanceof Serializers
                || part instanceof Deserializers
                || part instanceof KeyDeserializers
                || part instanceof ValueInstantiators) {
            spy = proxy(setup.getParameterTypes()[0], finding(part, direction));
        } else {
            return arguments;
        }
        direction.touched = true;
        direction.keys |= name.contains("Key");
        return new Object[] {spy};
    }

    /** A finder changes a class when it comes up with something that it was not given. */
    private static InvocationHandler finding(Object finder, Direction direction) {
        return (self, method, arguments) -> {
            Object result = call(finder, method, arguments);
            if (result != null
                    && !method.getReturnType().isPrimitive()
                    && arguments != null
                    && Arrays.stream(arguments).noneMatch(argument -> argument == result)) {
                Arrays.stream(arguments)
                        .filter(BeanDescription.Supplier.class::isInstance)
                        .forEach(type -> direction.changed.add(((BeanDescription.Supplier) type).getBeanClass()));
            }
            return result;
        };
    }

    private static <T> T proxy(Class<T> kind, InvocationHandler handler) {
        return kind.cast(Proxy.newProxyInstance(kind.getClassLoader(), new Class<?>[] {kind}, handler));
    }

    private static @Nullable Object call(Object target, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private final class Direction {

        final Set<Class<?>> changed = ConcurrentHashMap.newKeySet();
        final Set<Class<?>> tried = ConcurrentHashMap.newKeySet();
        boolean touched;
        boolean keys;

        boolean changes(Class<?> type, Consumer<JavaType> prepare) {
            if (touched && !tried.contains(type)) {
                attempt(prepare, watched.constructType(type));
                if (keys && !type.isPrimitive()) {
                    attempt(prepare, watched.getTypeFactory().constructMapType(Map.class, type, Object.class));
                }
                tried.add(type);
            }
            return changed.contains(type);
        }

        private void attempt(Consumer<JavaType> prepare, JavaType type) {
            try {
                prepare.accept(type);
            } catch (JacksonException | IllegalArgumentException e) {
                LogFactory.getLog(ModuleEffects.class).trace("Jackson cannot handle " + type + ", though we may", e);
            }
        }
    }
}
