package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.Host;
import dev.typedcodec.internal.model.OpaqueShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.SplitShape;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.spi.AdaptedBy;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.AdapterFactory;
import dev.typedcodec.type.Omittable;
import dev.typedcodec.type.Patch;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Picks the shape of a type. What the member says comes first, then the builder, the type, and the built-in shapes. */
final class ShapeChooser {

    private final ModelReader model;
    private final ContainerShapes containers;

    ShapeChooser(ModelReader model) {
        this.model = model;
        this.containers = new ContainerShapes(model);
    }

    Shape choose(Site site) {
        AdaptedBy adapted = site.annotations().find(AdaptedBy.class);
        if (adapted != null) {
            return adapted(adapted, site);
        }
        boolean format = DateFormats.needsJackson(site);
        boolean reads = (format && !DateFormats.quotesNumber(site))
                || JacksonSupport.changesReading(site.annotations(), site.raw());
        boolean writes = format || JacksonSupport.changesWriting(site.annotations());
        return split(
                site, reads, writes, site.annotations().only(JacksonSupport::formatsValue), () -> fromFactory(site, 0));
    }

    /** Whether a serializer of Jackson's writes the numbers here. It is apt to quote them, and they must still be read. */
    boolean mayQuoteNumbers(Site site) {
        Host host = model.settings.host;
        return JacksonSupport.changesWriting(site.annotations())
                ? site.type().parts().anyMatch(ShapeChooser::isNumber)
                : DateFormats.quotesNumber(site)
                        || (host != null && isNumber(site.type()) && host.changesWriting(site.raw()));
    }

    /** The shape by this factory or a later one, or else by the other rules. */
    Shape fromFactory(Site site, int first) {
        List<AdapterFactory> factories = model.settings.factories;
        for (int i = first; i < factories.size(); i++) {
            int next = i + 1;
            Shape shape = new FactoryRequest(model, site, () -> fromFactory(site, next)).ask(factories.get(i));
            if (shape != null) {
                return shape;
            }
        }
        return new ConversionShapes(model, this::fromType).shapeOf(site);
    }

    /** The shape that the type has of itself; an {@link OpaqueShape} if there is none. */
    private Shape fromType(Site site) {
        Annotations declared = model.scan(site.raw()).annotations();
        AdaptedBy adapted = declared.find(AdaptedBy.class);
        if (adapted != null) {
            return adapted(adapted, site);
        }
        Host host = model.settings.host;
        boolean hostDecides = host != null && !DateFormats.isSpelled(site, model.settings) && !isWrapper(site.raw());
        boolean reads = JacksonSupport.changesReading(declared, site.raw())
                || (hostDecides && host != null && host.changesReading(site.raw()));
        boolean writes = JacksonSupport.changesWriting(declared)
                || (hostDecides && host != null && host.changesWriting(site.raw()));
        return split(site, reads, writes, Annotations.NONE, () -> builtIn(site));
    }

    private Shape builtIn(Site site) {
        Class<?> raw = site.raw();
        Scalar scalar = Scalar.of(raw);
        if (scalar != null) {
            return new ScalarShape(scalar, DateFormats.spelling(site, scalar, model));
        }
        if (raw == Object.class || JsonNode.class.isAssignableFrom(raw)) {
            return new AnyShape(
                    raw,
                    site.inherited(),
                    raw == Object.class ? new UnionShapes(model).registered(site.entered()) : null);
        }
        if (raw.isEnum()) {
            return new EnumShapes(model).shapeOf(site);
        }
        if (site.tag() != null || model.families.isOurs(raw)) {
            return declared(site.entered());
        }
        Shape container = containers.shapeOf(site);
        if (container != null) {
            return model.settings.host != null && JacksonSupport.annotates(model.scan(raw))
                    ? new ForeignShape(
                            site.type(),
                            Annotations.NONE,
                            container instanceof ForeignShape foreign ? foreign.container() : container)
                    : container;
        }
        AdapterFactory lastResort = model.settings.lastResort;
        Shape adapted = lastResort == null
                ? null
                : new FactoryRequest(model, site, () -> new OpaqueShape(raw.getSimpleName() + " has no adapter"))
                        .ask(lastResort);
        if (adapted != null) {
            return adapted;
        }
        return model.settings.host != null || raw == Void.class
                ? new ForeignShape(site.type(), Annotations.NONE, null)
                : new OpaqueShape(raw.getSimpleName() + " is no type that typed-codec knows; mark it @Typed, or give"
                        + " the builder a conversion, a subtype or an adapter for it");
    }

    private Shape declared(Site site) {
        Class<?> raw = site.raw();
        String objection = model.families.objection(raw);
        if (objection != null) {
            Host host = model.settings.host;
            if (host == null) {
                model.mistake(raw.getSimpleName(), objection);
            } else if (model.families.usesOurs(raw)) {
                model.mistake(
                        raw.getSimpleName(),
                        objection + "; Jackson could take it, but would ignore what it uses of typed-codec");
            } else {
                host.leftToJackson(raw, objection);
            }
            return new ForeignShape(site.type(), Annotations.NONE, null);
        }
        if (site.tag() == null && model.families.isUnion(raw)) {
            return new UnionShapes(model).shapeOf(site);
        }
        return new ValueShapes(model).shapeOf(site, () -> new ObjectShapes(model).shapeOf(site));
    }

    /** Gives one direction or both to Jackson. */
    private Shape split(Site site, boolean reads, boolean writes, Annotations annotations, Supplier<Shape> ours) {
        if (!reads && !writes) {
            return ours.get();
        }
        Site plain = site.of(site.type().annotated(Annotations.NONE));
        Shape foreign = new ForeignShape(site.type(), annotations, reads ? containers.partsOf(plain) : null);
        if (reads && writes) {
            return foreign;
        }
        Shape own = ours.get();
        if (own instanceof OpaqueShape
                || (own instanceof ForeignShape other
                        && other.annotations().all().isEmpty())) {
            return foreign;
        }
        return reads ? new SplitShape(foreign, own) : new SplitShape(own, foreign);
    }

    private Shape adapted(AdaptedBy annotation, Site site) {
        Adapter<?> adapter = model.instantiate(annotation.value(), site.place());
        Class<?> adaptedType =
                TypeUse.of(annotation.value()).as(Adapter.class).argument(0).raw();
        Class<?> wanted = site.type().boxed();
        if (!adaptedType.isAssignableFrom(wanted) && !wanted.isAssignableFrom(adaptedType)) {
            model.mistake(
                    site.place(),
                    annotation.value().getSimpleName() + " adapts " + adaptedType.getSimpleName() + ", not "
                            + site.type());
        }
        return adapter == null
                ? new ForeignShape(site.type(), Annotations.NONE, null)
                : new CustomShape(adapter, null, List.of());
    }

    private static boolean isNumber(TypeUse type) {
        return Number.class.isAssignableFrom(type.boxed());
    }

    private static boolean isWrapper(Class<?> raw) {
        return raw == Omittable.class || raw == Patch.class || raw == Optional.class || raw == Object.class;
    }
}
