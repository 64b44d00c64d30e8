package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.NotCompared;
import dev.typedcodec.internal.model.Absence;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.DefaultValue;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.OpaqueShape;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.check.BoundCheck;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the member that one property is. */
final class MemberReader {

    private static final String BOOT_DEFAULT = "org.springframework.boot.context.properties.bind.DefaultValue";

    private final ModelReader model;
    private final Site owner;
    private final ClassScan scan;
    private final Construction construction;
    private final Scope own;

    /** {@code own} is the owner's scope with its own options applied. */
    MemberReader(ModelReader model, Site owner, Construction construction, Scope own) {
        this.model = model;
        this.owner = owner;
        this.scan = model.scan(owner.raw());
        this.construction = construction;
        this.own = own;
    }

    String keyOf(Property property) {
        String foreign = model.settings.foreignKey.keyIn(property.annotations());
        String explicit = foreign != null ? foreign : WireNames.explicit(property.annotations());
        return explicit != null ? explicit : own.naming().apply(property.name);
    }

    String placeOf(Property property) {
        return owner.raw().getSimpleName() + "." + property.name;
    }

    /** Where the property's type is used. A type's options reach its members' values, but no object inside those. */
    Site siteOf(Property property) {
        TypeUse type = property.typeIn(owner.type());
        TypeUse marked = owner.raw().isRecord() ? type : type.with(Modifiable.MARK);
        return new Site(marked, own, placeOf(property), null, owner.scope());
    }

    Set<Trait> traitsOf(Property property) {
        Annotations annotations = property.annotations();
        boolean stored = construction.stores(property);
        boolean written = property.isShown();
        boolean read = stored && (written || property.setter != null || property.parameter != null);
        boolean ignored = false;
        if (isIgnored(annotations)) {
            // Beside @JsonIgnore, only a side that is asked for by name is kept.
            read &= Property.isExplicit(property.onInput) && !isIgnored(property.onInput);
            written &= Property.isExplicit(property.onGetter)
                    && !isIgnored(property.onGetter)
                    && property.component == null;
            ignored = !read && !written;
        }
        JsonIgnoreProperties listed = scan.annotations().find(JsonIgnoreProperties.class);
        if (listed != null && names(listed.value(), property)) {
            read &= listed.allowSetters();
            written &= listed.allowGetters();
            ignored = true;
        }
        JsonIncludeProperties included = scan.annotations().find(JsonIncludeProperties.class);
        JsonIgnoreType ignoredType =
                model.scan(property.typeIn(owner.type()).raw()).annotations().find(JsonIgnoreType.class);
        if ((included != null && !names(included.value(), property)) || (ignoredType != null && ignoredType.value())) {
            read = false;
            written = false;
            ignored = true;
        }
        JsonProperty json = annotations.find(JsonProperty.class);
        read &= json == null || json.access() != JsonProperty.Access.READ_ONLY;
        written &= json == null || json.access() != JsonProperty.Access.WRITE_ONLY;
        read |= model.settings.readsHiddenMembers && stored && property.parameter != null;

        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        Map.of(
                        Trait.READ, read,
                        Trait.WRITTEN, written,
                        Trait.STORED, stored,
                        Trait.COMPARED, stored && !annotations.has(NotCompared.class),
                        Trait.REST, property.isRest() && (read || written),
                        Trait.IGNORED, ignored)
                .forEach((trait, has) -> {
                    if (has) {
                        traits.add(trait);
                    }
                });
        return traits;
    }

    Member read(Property property, Set<Trait> traits) {
        Site site = siteOf(property);
        Annotations annotations = site.annotations();
        boolean used = traits.contains(Trait.READ) || traits.contains(Trait.WRITTEN);
        if (!traits.contains(Trait.STORED)) {
            // A computed member's constraints are checked on the finished object.
            site = site.of(site.type().annotated(annotations.only(a -> !ConstraintReader.isConstraint(a))));
        }
        Slot slot = used || annotations.has(Default.class)
                ? model.slot(site)
                : Slot.plain(site.type(), new OpaqueShape(site.place() + " is ignored"), site.scope());
        if (traits.contains(Trait.REST) && !(slot.shape() instanceof MapShape)) {
            model.mistake(site.place(), "the member that holds the other keys must be a Map");
        }
        MethodHandle getter = getterOf(property);
        JsonProperty json = annotations.find(JsonProperty.class);
        JsonAlias alias = annotations.find(JsonAlias.class);
        boolean hidden = traits.contains(Trait.REST) || (!used && !traits.contains(Trait.IGNORED));
        DefaultValue defaultValue = defaultOf(property, slot, getter, traits);
        boolean required = json != null
                && (json.isRequired() == OptBoolean.DEFAULT
                        ? json.required()
                        : json.isRequired().asPrimitive());
        return new Member(
                property.name,
                site.place(),
                WireNames.key(
                        hidden ? hiddenKey(property.name) : keyOf(property),
                        property.name,
                        slot,
                        Absence.of(slot, defaultValue, required)),
                alias == null ? List.of() : List.of(alias.value()),
                slot,
                Set.copyOf(traits),
                getter,
                defaultValue,
                required,
                Scopes.including(Scopes.under(own, annotations, model, site.place()), annotations)
                        .inclusion(),
                0);
    }

    /** A name with a character that no format's key is expected to have. */
    static String hiddenKey(String name) {
        return '\0' + name;
    }

    /** A getter of another type than its field's, such as an {@code Optional}, is passed over for the field. */
    @Nullable
    MethodHandle getterOf(Property property) {
        Class<?> held = property.typeIn(owner.type()).boxed();
        Method getter = property.getter;
        if (getter != null && (property.field == null || fits(getter.getReturnType(), held))) {
            return fits(getter.getReturnType(), held) ? Handles.of(getter) : null;
        }
        return property.field != null && fits(property.field.getType(), held)
                ? Handles.of(property.field, false)
                : null;
    }

    private @Nullable DefaultValue defaultOf(
            Property property, Slot slot, @Nullable MethodHandle getter, Set<Trait> traits) {
        Annotations annotations = property.annotations();
        Default given = annotations.find(Default.class);
        if (given != null && given.factory().length == 0) {
            return new DefaultValue.Text(given.value());
        }
        if (given != null) {
            if (given.factory().length > 1 || !given.value().isEmpty()) {
                model.mistake(placeOf(property), "@Default takes either a value or one factory");
            }
            Supplier<?> factory = model.instantiate(given.factory()[0], placeOf(property));
            return factory == null ? null : new DefaultValue.Supplied(factory);
        }
        Annotation boot = annotations.find(BOOT_DEFAULT);
        if (boot != null && Annotations.attribute(boot, "value") instanceof String[] values) {
            return new DefaultValue.Boot(List.of(values));
        }
        Supplier<@Nullable Object> fresh = traits.contains(Trait.READ) && !traits.contains(Trait.REST)
                ? construction.fresh(property, getter)
                : null;
        if (fresh == null) {
            return null;
        }
        Object held = fresh.get();
        if (held == null) {
            return null;
        }
        // The zero in `@Min(1) int quantity;` is no default that its author chose.
        boolean refused = slot.checks().stream()
                .anyMatch(check ->
                        check instanceof BoundCheck && !check.test(held).isEmpty());
        return refused && held.equals(Member.zeroOf(slot.type().raw())) ? null : new DefaultValue.Supplied(fresh);
    }

    private boolean names(String[] names, Property property) {
        return List.of(names).contains(property.name) || List.of(names).contains(keyOf(property));
    }

    private static boolean fits(Class<?> given, Class<?> held) {
        Class<?> boxed = MethodType.methodType(given).wrap().returnType();
        return held.isAssignableFrom(boxed) || boxed.isAssignableFrom(held);
    }

    private static boolean isIgnored(Annotations annotations) {
        JsonIgnore ignore = annotations.find(JsonIgnore.class);
        return ignore != null && ignore.value();
    }
}
