package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.Lifecycle;
import dev.typedcodec.internal.model.OpaqueShape;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.TypeUse;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The shapes of types that stand for a single other value, by {@code @JsonValue} or a delegating creator. */
final class ValueShapes {

    private static final Set<String> FACTORY_NAMES = Set.of("valueOf", "fromString", "of", "parse");

    private final ModelReader model;

    ValueShapes(ModelReader model) {
        this.model = model;
    }

    /** The property that is marked {@code @JsonValue}. */
    static @Nullable Property valueOf(ClassScan scan) {
        return scan.properties().stream()
                .filter(property -> {
                    JsonValue value = property.annotations().find(JsonValue.class);
                    return value != null && value.value();
                })
                .findFirst()
                .orElse(null);
    }

    /** {@code otherwise} gives the shape for a direction in which the type is no single value. */
    Shape shapeOf(Site site, Supplier<Shape> otherwise) {
        ClassScan scan = model.scan(site.raw());
        Property value = site.raw().isEnum() ? null : valueOf(scan);
        Executable creator = Construction.delegating(scan);
        if (value == null) {
            return creator == null ? otherwise.get() : new SplitShape(converted(site, creator, null), otherwise.get());
        }
        Class<?> written = value.typeIn(site.type()).boxed();
        creator = creator != null ? creator : implicitCreator(scan, site, written);
        if (creator == null) {
            String reason =
                    site.raw().getSimpleName() + " has no constructor or @JsonCreator that takes its @JsonValue";
            return new SplitShape(new OpaqueShape(reason), converted(site, null, value));
        }
        return parameterOf(creator, site).boxed() == written
                ? converted(site, creator, value)
                : new SplitShape(converted(site, creator, null), converted(site, null, value));
    }

    private Shape converted(Site site, @Nullable Executable creator, @Nullable Property value) {
        Object kind = List.of(ConvertedShape.class, creator != null, value != null);
        return model.shared(
                site.identity(kind), () -> new ConvertedShape(site.type().bare()), shape -> {
                    String place = site.raw().getSimpleName();
                    Scope own =
                            Scopes.within(site.scope(), model.scan(site.raw()).annotations(), model, place);
                    Lifecycle lifecycle = new Lifecycles(model).of(site, own, List.of(), List.of());
                    if (!lifecycle.before().isEmpty()) {
                        model.mistake(place, "a value type has no keys for a @BeforeDecode hook to rewrite");
                    }
                    shape.define(
                            model.part(new Site(wireType(site, creator, value), own, place, null, site.inherited())),
                            creator == null ? null : Call.of(Handles.of(creator)),
                            value == null
                                    ? null
                                    : Call.of(
                                            value.getter != null
                                                    ? Handles.of(value.getter)
                                                    : Handles.of(Objects.requireNonNull(value.field), false)),
                            lifecycle);
                });
    }

    /** A record's one component has the constraints, also where it is {@code toString()} that has the annotation. */
    private TypeUse wireType(Site site, @Nullable Executable creator, @Nullable Property value) {
        List<Property> components = model.scan(site.raw()).properties().stream()
                .filter(property -> property.component != null)
                .toList();
        if (creator instanceof Constructor<?> && components.size() == 1) {
            TypeUse component = components.get(0).typeIn(site.type());
            if (component.raw() == parameterOf(creator, site).raw()) {
                return component;
            }
        }
        if (value == null) {
            return parameterOf(Objects.requireNonNull(creator), site);
        }
        TypeUse written = value.typeIn(site.type());
        return creator == null
                ? written
                : written.with(parameterOf(creator, site).annotations());
    }

    private static @Nullable Executable implicitCreator(ClassScan scan, Site site, Class<?> written) {
        return scan.makers().stream()
                .filter(maker -> maker.getParameterCount() == 1
                        && parameterOf(maker, site).boxed() == written)
                .filter(maker -> maker instanceof Constructor<?> || FACTORY_NAMES.contains(maker.getName()))
                .findFirst()
                .orElse(null);
    }

    private static TypeUse parameterOf(Executable creator, Site site) {
        return TypeUse.of(creator.getParameters()[0], site.type());
    }
}
