package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.DefaultValue;
import dev.typedcodec.internal.model.Host;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.OpaqueShape;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Tag;
import dev.typedcodec.internal.model.Tagging;
import dev.typedcodec.internal.model.check.Check;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The shapes of records and classes. */
final class ObjectShapes {

    private static final Tag NO_TAG = new Tag(new Tagging(Tagging.Style.NONE, "", false), List.of(""));

    private final ModelReader model;
    private final Set<Class<?>> unwrapping = new HashSet<>();

    ObjectShapes(ModelReader model) {
        this.model = model;
    }

    Shape shapeOf(Site site) {
        return model.shared(
                site.identity(ObjectShape.class),
                () -> new ObjectShape(site.type().bare()),
                shape -> shape.define(define(site), model.settings.keysInAnyCase));
    }

    private ObjectShape.Definition define(Site site) {
        ClassScan scan = model.scan(site.raw());
        String place = site.raw().getSimpleName();
        Construction construction = model.families.construction(site.raw());
        if (construction.obstacle() != null && Construction.delegating(scan) == null) {
            model.mistake(place, construction.obstacle());
        }
        Scope own = Scopes.within(site.scope(), scan.annotations(), model, place);
        MemberReader reader = new MemberReader(model, site, construction, own);
        JsonFormat format = scan.annotations().find(JsonFormat.class);
        boolean tuple = format != null && format.shape() == JsonFormat.Shape.ARRAY;
        Tag tag =
                tagOf(site, tuple, scan.properties().stream().map(reader::keyOf).toList());

        List<Member> members = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        Map<Property, Call> stored = new LinkedHashMap<>();
        Map<Property, Integer> indexes = new HashMap<>();
        Host host = model.settings.host;
        List<String> order = host == null ? List.of() : host.memberOrder(site.raw());
        for (Property property : MemberOrder.sort(scan, reader, tag, order)) {
            Set<Trait> traits = reader.traitsOf(property);
            if (!traits.contains(Trait.STORED)) {
                model.constraints.computed(reader, property).ifPresent(checks::add);
                if (!traits.contains(Trait.WRITTEN) || tuple) {
                    continue;
                }
            }
            int first = members.size();
            Member member = holdingTag(reader.read(property, traits), tag);
            Unwrapping inner = unwrap(member, reader.siteOf(property));
            members.addAll(inner == null ? List.of(member) : inner.members());
            int end = members.size();
            if (inner != null) {
                checks.add(inner.check());
            } else {
                indexes.put(property, first);
            }
            if (traits.contains(Trait.STORED)) {
                stored.put(
                        property,
                        values -> inner == null
                                ? array(values)[first]
                                : inner.create(Arrays.copyOfRange(array(values), first, end)));
            }
        }
        List<Property> properties = List.copyOf(stored.keySet());
        MethodHandle constructor = indexes.keySet().containsAll(properties) ? construction.soleCall(properties) : null;
        List<Member> named = new KeyClashes(model).resolve(members, tag, place);
        return new ObjectShape.Definition(
                named,
                creator(construction.creator(properties), List.copyOf(stored.values())),
                constructor,
                constructor == null
                        ? List.of()
                        : construction.parameters().stream().map(indexes::get).toList(),
                tag,
                tuple,
                own.unknownKeys(),
                ignoredKeys(scan),
                new Lifecycles(model).of(site, own, checks, named),
                scan.annotations(),
                site.raw().isRecord());
    }

    /** A variant has its tag wherever it is used, unless it is used by itself and the tag would not fit in. */
    private @Nullable Tag tagOf(Site site, boolean tuple, List<String> keys) {
        Tag tag = site.tag() != null ? site.tag() : model.families.tagOf(site.raw());
        if (tag == null || tag.tagging().style() != Tagging.Style.PROPERTY || tuple) {
            return null;
        }
        return site.tag() == null && !tag.tagging().visible() && keys.contains(tag.key()) ? null : tag;
    }

    /** A member that shares the tag's key gives the variant's name where it is {@code null}, so that it reads back. */
    private static Member holdingTag(Member member, @Nullable Tag tag) {
        MethodHandle getter = member.getter();
        if (tag == null
                || getter == null
                || !tag.key().equals(member.key().name())
                || getter.type().returnType() != String.class) {
            return member;
        }
        return new Member(
                member.name(),
                member.place(),
                member.key(),
                member.aliases(),
                member.slot(),
                member.traits(),
                Handles.orElse(getter, tag.name()),
                member.defaultValue(),
                member.explicitlyRequired(),
                member.inclusion(),
                member.group());
    }

    private @Nullable Unwrapping unwrap(Member member, Site site) {
        JsonUnwrapped annotation = site.annotations().find(JsonUnwrapped.class);
        if (annotation == null || !annotation.enabled() || member.slot().shape() instanceof OpaqueShape) {
            return null;
        }
        if (!(member.slot().shape() instanceof ObjectShape) || !unwrapping.add(site.raw())) {
            model.mistake(site.place(), "@JsonUnwrapped needs a record or a @Typed class that does not unwrap itself");
            return null;
        }
        ObjectShape.Definition inner = define(new Site(
                site.type(),
                Scopes.under(site.inherited(), site.annotations(), model, site.place()),
                site.place(),
                NO_TAG));
        unwrapping.remove(site.raw());
        if (!inner.lifecycle().before().isEmpty()
                || member.defaultValue() instanceof DefaultValue.Text
                || !member.slot().checks().isEmpty()) {
            model.mistake(
                    site.place(),
                    "an unwrapped member cannot have a @BeforeDecode hook, a default or a constraint of its own");
        }
        return new Unwrapping(inner, member, annotation, model.newGroup());
    }

    private static Call creator(Call fromProperties, List<Call> properties) {
        return values -> {
            @Nullable Object[] gathered = new Object[properties.size()];
            for (int i = 0; i < gathered.length; i++) {
                gathered[i] = properties.get(i).invoke(values);
            }
            return fromProperties.invoke(gathered);
        };
    }

    private static Predicate<String> ignoredKeys(ClassScan scan) {
        JsonIgnoreProperties ignored = scan.annotations().find(JsonIgnoreProperties.class);
        Set<String> names = new HashSet<>(ignored == null ? List.of() : List.of(ignored.value()));
        scan.properties().stream()
                .filter(property -> property.annotations().has(JsonIgnore.class))
                .forEach(property -> names.add(property.name));
        boolean allOthers = scan.annotations().has(JsonIncludeProperties.class);
        return key -> allOthers || names.contains(key);
    }

    private static @Nullable Object[] array(@Nullable Object values) {
        return Objects.requireNonNull((@Nullable Object[]) values);
    }
}
