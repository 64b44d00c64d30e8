package dev.typedcodec.internal.model.read;

import dev.typedcodec.annotation.Secret;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.check.Wording;
import dev.typedcodec.option.Coercion;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.type.Omittable;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One reading of a root type and of all that it reaches. It is used by one thread, and then dropped. */
public final class ModelReader {

    private static final int MOST_PARTS = 40;

    final Settings settings;
    final Linker linker;
    final ConstraintReader constraints;
    final Families families;

    private final Map<Object, Shape> known;
    private final Map<Object, Shape> made = new LinkedHashMap<>();
    private final Map<Class<?>, ClassScan> scans = new HashMap<>();
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final List<Runnable> verifications = new ArrayList<>();
    private final ShapeChooser shapes;

    private int groups;

    /** {@code known} holds the shapes of earlier readings, and is given the new ones by {@link #publish()}. */
    public ModelReader(Settings settings, Linker linker, Map<Object, Shape> known) {
        this.settings = settings;
        this.linker = linker;
        this.known = known;
        this.constraints = new ConstraintReader(this);
        this.families = new Families(this);
        this.shapes = new ShapeChooser(this);
    }

    /** The slot of a whole input. It takes {@code null} only if it says so, or if it takes anything. */
    public Slot root(TypeUse type, Scope scope) {
        Slot slot = part(new Site(type, scope, type.toString(), null));
        boolean nullable = slot.nullable() && (type.annotations().hasNamed("Nullable") || slot.nullValue() != null);
        return new Slot(
                slot.type(),
                slot.shape(),
                slot.scope(),
                nullable || type.raw() == Object.class,
                slot.secret(),
                slot.checks(),
                slot.requiredMessage());
    }

    /** The slot of a method's argument, which has the rules of a member. */
    public Slot argument(TypeUse type, Scope scope) {
        return slot(new Site(type, scope, type.toString(), null));
    }

    /** The shapes that this reading has added. */
    public Collection<Shape> newShapes() {
        return made.values();
    }

    /** Finds the mistakes that show only once values can be read. */
    public void verify() {
        verifications.forEach(Runnable::run);
    }

    public void mistake(String place, String what) {
        mistakes.add(place + ": " + what);
    }

    public List<String> mistakes() {
        return List.copyOf(mistakes);
    }

    public void publish() {
        made.forEach(known::putIfAbsent);
    }

    /** The slot of anything but a member. */
    Slot part(Site site) {
        if (site.raw() == Omittable.class) {
            mistake(site.place(), "only a member can be Omittable");
        }
        return slot(site);
    }

    Slot slot(Site outer) {
        if (outer.type().parts().count() > MOST_PARTS) {
            throw new DefinitionException(List.of(outer.place() + ": its type expands without end"));
        }
        Scope scope = Scopes.under(outer.scope(), outer.annotations(), this, outer.place());
        Site site = new Site(
                InnerAnnotations.handDown(outer.type()),
                shapes.mayQuoteNumbers(outer) ? scope.withCoercion(Coercion.LENIENT) : scope,
                outer.place(),
                outer.tag(),
                Scopes.under(outer.inherited(), outer.annotations(), this, outer.place()));
        return slot(site, shapes.choose(site));
    }

    Slot slot(Site site, Shape shape) {
        Wording required = constraints.required(site);
        boolean secret = isSecret(site);
        boolean nullable = Nullability.allowsNull(site, required != null);
        return new Slot(site.type(), shape, site.scope(), nullable, secret, constraints.checks(site, shape), required);
    }

    boolean isSecret(Site site) {
        return site.annotations().has(Secret.class)
                || scan(site.raw()).annotations().has(Secret.class);
    }

    /** The shape that alike sites share. It is remembered before it is filled, so that it may refer to itself. */
    <S extends Shape> Shape shared(Object identity, Supplier<S> empty, Consumer<S> fill) {
        Shape shape = made.getOrDefault(identity, known.get(identity));
        if (shape != null) {
            return shape;
        }
        S fresh = empty.get();
        made.put(identity, fresh);
        fill.accept(fresh);
        return fresh;
    }

    ClassScan scan(Class<?> type) {
        return scans.computeIfAbsent(type, key -> new ClassScan(key, settings.host));
    }

    void later(Runnable verification) {
        verifications.add(verification);
    }

    int newGroup() {
        return ++groups;
    }

    /** An instance of a class that an annotation names. */
    <T> @Nullable T instantiate(Class<T> type, String place) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.trySetAccessible();
            return constructor.newInstance();
        } catch (InvocationTargetException e) {
            mistake(place, "the constructor of " + type.getSimpleName() + " failed: " + e.getCause());
        } catch (ReflectiveOperationException e) {
            mistake(place, type.getSimpleName() + " needs a constructor without parameters");
        }
        return null;
    }
}
