package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.NodeOutput;
import dev.typedcodec.internal.bind.tree.PlainNodes;
import dev.typedcodec.internal.model.Host;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.check.Lifetimes;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Rejection;
import java.lang.annotation.Annotation;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

/** Makes and keeps the bindings for one set of options. It is thread-safe, and takes no lock. */
public final class Engine {

    private final Settings settings;
    private final Wiring wiring;
    private final Bindings own = new Bindings(this);
    private final @Nullable ClassValue<Bindings> byClass;
    private volatile @Nullable Engine checking;
    private volatile @Nullable Engine unchecked;
    private volatile @Nullable ObjectMapper plainMapper;

    /** The settings are copied. */
    public Engine(Settings settings, Wiring wiring) {
        this(settings, wiring, false);
    }

    private Engine(Settings settings, Wiring wiring, boolean lasting) {
        this.settings = settings.copy();
        this.wiring = wiring;
        this.byClass = !lasting
                ? null
                : new ClassValue<>() {
                    @Override
                    protected Bindings computeValue(Class<?> type) {
                        return new Engine(settings, wiring).own;
                    }
                };
    }

    /**
     * An engine for a static field. What it learns of a class from a younger class loader is kept with that class, so
     * that the loader can still be collected.
     */
    public static Engine lasting(Settings settings, Wiring wiring) {
        return new Engine(settings, wiring, true);
    }

    /** The options, which must not be changed. */
    public Settings settings() {
        return settings;
    }

    public Limits limits() {
        return settings.limits;
    }

    /** Another engine, with changed options. It shares nothing with this one, so keep it. */
    public Engine with(Consumer<Settings> changes) {
        Settings changed = settings.copy();
        changes.accept(changed);
        return new Engine(changed, wiring);
    }

    /**
     * The binding of a root type.
     *
     * @throws DefinitionException with every mistake in the types that it reaches
     */
    public Binding bind(TypeUse type) {
        return bindingsFor(type).bind(type, settings.scope);
    }

    /** The slot of a method's argument. Unlike a root, it takes {@code null} wherever a member would. */
    public Slot argument(TypeUse type) {
        return bindingsFor(type).bindArgument(type, settings.scope).slot();
    }

    /** The binding by which to write a value whose type was not declared. */
    public Binding bindValue(Object value) {
        return bind(typeOf(value));
    }

    /** The adapter of any slot of this engine's model, with the slot's nullness and constraints. */
    public Adapter<@Nullable Object> adapter(Slot slot) {
        return bindingsFor(slot.type()).adapter(slot);
    }

    /**
     * A value as nodes.
     *
     * @throws Rejection if it cannot be written
     */
    public Node toNode(Slot slot, @Nullable Object value) {
        NodeOutput out = new NodeOutput(limits());
        new RootAdapter(adapter(slot), adapter(slot), slot, this).write(out, value);
        return out.root();
    }

    /** Plain maps, lists and scalars as nodes. Any other object in them is encoded by its class. */
    public Node plainNode(@Nullable Object plain) {
        return new PlainNodes(limits(), this::encode).of(plain);
    }

    /** The default of a member that has one, made anew if it can be changed. */
    public @Nullable Object defaultOf(Member member) {
        return new DefaultSource(member, adapter(member.slot()), this).get();
    }

    /** The default of a member as it was written, or {@code null} if it has none or that comes from code. */
    public @Nullable Node defaultNodeOf(Member member) {
        return DefaultSource.nodeOf(member, this);
    }

    /** The problems of a value that was built in code, or {@code null} if it has none. */
    public @Nullable Rejection check(Slot slot, @Nullable Object value) {
        return new ValueChecker(this).check(slot, value);
    }

    /** This engine, with constraints switched on everywhere. */
    public Engine checking() {
        Engine known = settings.alwaysChecks ? this : checking;
        if (known == null) {
            Settings changed = settings.copy();
            changed.scope = changed.scope.withConstraints(true);
            changed.alwaysChecks = true;
            known = new Engine(changed, wiring, byClass != null);
            checking = known;
        }
        return known;
    }

    /** This engine, with constraints switched off. */
    public Engine unchecked() {
        Engine known = settings.scope.constraints() ? unchecked : this;
        if (known == null) {
            Settings changed = settings.copy();
            changed.scope = changed.scope.withConstraints(false);
            known = new Engine(changed, wiring, byClass != null);
            unchecked = known;
        }
        return known;
    }

    /** The adapter that writes a value in a place that is declared as {@code Object}. */
    Adapter<@Nullable Object> writerOf(Object value, Scope scope) {
        TypeUse type = typeOf(value);
        return bindingsFor(type).bind(type, scope).innerWriter();
    }

    /** Whether this engine may refer to the class for as long as it lives. */
    boolean mayKeep(Class<?> type) {
        return byClass == null || Lifetimes.younger(Engine.class, type) == Engine.class;
    }

    private TypeUse typeOf(Object value) {
        Class<?> type = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        Class<?> converted = null;
        for (Settings.Conversion conversion : settings.conversions) {
            // A conversion of an interface is the only way in which the builder can speak of all its classes.
            Class<?> raw = conversion.type().raw();
            boolean applies =
                    conversion.encode() != null && conversion.type().arguments().isEmpty() && raw.isInstance(value);
            converted = applies && (converted == null || converted.isAssignableFrom(raw)) ? raw : converted;
        }
        return TypeUse.of(converted != null && converted != Object.class ? converted : AnyAdapter.publicFace(type));
    }

    Wiring wiring() {
        return wiring;
    }

    ObjectMapper mapper() {
        Host host = settings.host;
        ObjectMapper mapper = host != null ? host.mapper() : plainMapper;
        if (mapper == null) {
            mapper = new JsonMapper();
            plainMapper = mapper;
        }
        return mapper;
    }

    private Node encode(Object value) {
        try {
            return toNode(bindValue(value).slot(), value);
        } catch (DefinitionException e) {
            throw Rejection.of(Code.TYPE, "must be a map, a list, a scalar or a value that can be written", null);
        }
    }

    private Bindings bindingsFor(TypeUse type) {
        if (byClass == null) {
            return own;
        }
        Class<?> youngest = youngest(type, Engine.class);
        return youngest == Engine.class ? own : byClass.get(youngest);
    }

    private static Class<?> youngest(TypeUse type, Class<?> soFar) {
        Class<?> youngest = Lifetimes.younger(soFar, type.raw());
        for (Annotation annotation : type.annotations().all()) {
            youngest = Lifetimes.youngest(youngest, annotation);
        }
        for (TypeUse argument : type.arguments()) {
            youngest = youngest(argument, youngest);
        }
        return youngest;
    }
}
