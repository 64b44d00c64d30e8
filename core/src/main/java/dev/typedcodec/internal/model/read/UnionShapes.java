package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Tag;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.UnionShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shapes of sealed types, and of bases with registered subtypes. */
final class UnionShapes {

    private final ModelReader model;

    UnionShapes(ModelReader model) {
        this.model = model;
    }

    Shape shapeOf(Site site) {
        JsonTypeInfo info = model.scan(site.raw()).annotations().find(JsonTypeInfo.class);
        Class<?> fallback =
                info == null || !site.raw().isAssignableFrom(info.defaultImpl()) ? null : info.defaultImpl();
        Set<Class<?>> classes = model.families.variantsOf(site.raw());
        if (fallback != null) {
            classes.add(fallback);
        }
        if (classes.isEmpty()) {
            model.mistake(
                    site.place(),
                    site.raw().getSimpleName() + " has no variant; register one with the builder's subtype()");
        }
        return union(site, model.families.taggingOf(site.raw()), classes, fallback);
    }

    /** The registered types, as the variants of {@code Object}; {@code null} unless a type key is set. */
    @Nullable
    UnionShape registered(Site site) {
        String key = model.settings.typeKey;
        if (key == null) {
            return null;
        }
        Set<Class<?>> classes = new LinkedHashSet<>();
        model.settings.subtypes.forEach(subtype -> classes.add(subtype.type()));
        return (UnionShape) union(site, new Tagging(Tagging.Style.PROPERTY, key, false), classes, null);
    }

    private Shape union(Site site, Tagging tagging, Set<Class<?>> classes, @Nullable Class<?> fallback) {
        return model.shared(
                site.identity(UnionShape.class),
                () -> new UnionShape(site.type().bare(), tagging),
                shape -> {
                    List<UnionShape.Variant> variants = new ArrayList<>();
                    Map<String, Class<?>> named = new HashMap<>();
                    for (Class<?> variant : classes) {
                        TypeUse type = site.type().subtype(variant);
                        if (type == null) {
                            continue;
                        }
                        List<String> names = model.families.namesOf(variant);
                        for (String name : names) {
                            Class<?> other = named.put(name, variant);
                            if (other != null && tagging.style() != Tagging.Style.NONE) {
                                model.mistake(
                                        site.raw().getSimpleName(),
                                        other.getName() + " and " + variant.getName() + " both have the tag \"" + name
                                                + "\"");
                            }
                        }
                        Site use = new Site(type, site.scope(), variant.getSimpleName(), new Tag(tagging, names));
                        variants.add(new UnionShape.Variant(names, model.slot(use)));
                    }
                    shape.define(
                            variants,
                            variants.stream()
                                    .filter(variant -> variant.slot().type().raw() == fallback)
                                    .findFirst()
                                    .orElse(null));
                });
    }
}
