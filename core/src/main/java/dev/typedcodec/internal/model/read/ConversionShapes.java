package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.Lifecycle;
import dev.typedcodec.internal.model.OpaqueShape;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.TypeUse;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Applies the builder's conversions. */
final class ConversionShapes {

    private final ModelReader model;
    private final Function<Site, Shape> otherwise;

    ConversionShapes(ModelReader model, Function<Site, Shape> otherwise) {
        this.model = model;
        this.otherwise = otherwise;
    }

    Shape shapeOf(Site site) {
        Settings.Conversion reading = find(site.type(), conversion -> conversion.decode() != null);
        Settings.Conversion writing = find(site.type(), conversion -> conversion.encode() != null);
        if (reading == null && writing == null) {
            Shape shape = otherwise.apply(site);
            if (shape instanceof OpaqueShape opaque && !JacksonSupport.changesEither(site.annotations(), site.raw())) {
                model.mistake(site.place(), opaque.reason());
            }
            return shape;
        }
        if (reading != null && reading.equals(writing)) {
            return converted(site, reading);
        }
        return new SplitShape(
                reading == null ? otherwise.apply(site) : converted(site, reading),
                writing == null ? otherwise.apply(site) : converted(site, writing));
    }

    /** The last one for the exact generic type, or else the last one for its class. */
    private Settings.@Nullable Conversion find(TypeUse type, Predicate<Settings.Conversion> direction) {
        Settings.Conversion forClass = null;
        Settings.Conversion exact = null;
        for (Settings.Conversion conversion : model.settings.conversions) {
            TypeUse converted = conversion.type();
            if (direction.test(conversion) && converted.boxed() == type.boxed()) {
                if (converted.arguments().stream().allMatch(TypeUse::unspecified)) {
                    forClass = conversion;
                } else if (converted.toType().equals(type.toType())) {
                    exact = conversion;
                }
            }
        }
        return exact != null ? exact : forClass;
    }

    private Shape converted(Site site, Settings.Conversion conversion) {
        return model.shared(site.identity(conversion), () -> new ConvertedShape(site.type()), shape -> {
            Site wire = site.of(conversion.wire());
            // A type may go by way of itself, to trim strings for one.
            boolean itself = wire.type().boxed() == site.type().boxed()
                    && wire.type().arguments().equals(conversion.type().arguments());
            shape.define(
                    itself ? model.slot(wire, otherwise.apply(wire)) : model.slot(wire),
                    conversion.decode(),
                    conversion.encode(),
                    Lifecycle.NONE);
        });
    }
}
