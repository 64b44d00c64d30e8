package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.overlay.Layer;
import dev.typedcodec.internal.overlay.LayerSource;
import dev.typedcodec.internal.overlay.MergingAdapter;
import dev.typedcodec.internal.overlay.NodeLayer;
import dev.typedcodec.internal.overlay.PathLayer;
import dev.typedcodec.internal.overlay.ValueLayer;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.AdapterFactory;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.util.unit.DataSize;

/** Leaves a type that the core does not know to Boot: a value such as a {@code DataSize}, or a JavaBean. */
record BootBound(BootConversions conversions, AdapterFactory.Request request, Supplier<BeanSecrets> secrets)
        implements Adapter<Object>, MergingAdapter {

    BootBound(BootConversions conversions, AdapterFactory.Request request) {
        this(conversions, request, SingletonSupplier.of(() -> new BeanSecrets(request.rawType())));
    }

    @Override
    public boolean touchesSecret(List<Segment> steps) {
        return !isScalar() && secrets.get().areTouchedBy(steps);
    }

    @Override
    public boolean isScalar() {
        Class<?> raw = request.rawType();
        return (raw.getName().startsWith("java.") && raw != Properties.class)
                || Resource.class.isAssignableFrom(raw)
                || (raw.getName().startsWith("org.springframework.") && conversions.canConvert(request.type()));
    }

    @Override
    public Node merge(List<Layer> layers) {
        return new Keyed(layers);
    }

    @Override
    @SuppressWarnings("NullAway") // A converter may give null, which the slot then judges.
    public Object read(Input in) {
        Node node = Nodes.buffer(in);
        if (node instanceof Keyed keyed) {
            return bind(keyed.layers, in.limits());
        }
        boolean keys = !isScalar()
                && node.kind() == Kind.TEXT
                && !conversions.isOwn(request.type())
                && node.entries(null) != null;
        if (keys || node.kind() == Kind.OBJECT) {
            LayerSource source =
                    node instanceof SettingText text ? text.setting().source() : LayerSource.BASE;
            return bind(List.of(new NodeLayer(node, source)), in.limits());
        }
        if (node.kind() == Kind.LIST) {
            throw TreeInput.of(node, in).mismatch("one value");
        }
        Object given = node instanceof SettingText text && !isScalar() && !conversions.canConvert(request.type())
                ? text.setting().value()
                : node.text();
        return conversions.convert(given, request.type(), request::annotation, node.origin());
    }

    @Override
    public void write(Output out, Object value) {
        if (value instanceof DataSize size) {
            out.writeString(inLargestUnit(size.toBytes()));
        } else {
            out.writeString(value instanceof Class<?> type ? type.getName() : value.toString());
        }
    }

    private static String inLargestUnit(long bytes) {
        List<String> units = List.of("B", "KB", "MB", "GB", "TB");
        int unit = bytes == 0 ? 0 : Math.min(Long.numberOfTrailingZeros(bytes) / 10, units.size() - 1);
        return (bytes >> (10 * unit)) + units.get(unit);
    }

    private @Nullable Object bind(List<Layer> layers, Limits limits) {
        Bindable<Object> target = BootConversions.targetOf(request.type(), request::annotation);
        Map<LayerSource, Map<String, Object>> bySource = new LinkedHashMap<>();
        Object base = null;
        for (Layer layer : layers) {
            if (layer instanceof ValueLayer given) {
                base = given.value();
            }
            bySource.computeIfAbsent(layer.source(), source -> new LinkedHashMap<>())
                    .putAll(valuesOf(layer));
        }
        List<PropertySource<?>> sources = new ArrayList<>();
        bySource.forEach((source, values) -> sources.add(
                0,
                source.names() == LayerSource.Names.SPLIT
                        ? new SystemEnvironmentPropertySource(sources.size() + "-systemEnvironment", values)
                        : new MapPropertySource("layer" + sources.size(), values)));
        if (layers.isEmpty()
                && (!ClassUtils.hasConstructor(request.rawType()) || conversions.canConvert(request.type()))) {
            throw Rejection.of(Code.MISSING, "is required", null);
        }
        BeanKeys keys = new BeanKeys();
        Object bound;
        try {
            bound = conversions.bind(
                    sources, base == null ? target : target.withExistingValue(base), base == null, keys);
        } catch (BindException e) {
            Setting setting =
                    e.getProperty() != null && e.getProperty().getValue() instanceof Setting given ? given : null;
            throw BeanKeys.under(e.getName(), BootConversions.refusal(e, setting == null ? null : setting.origin()));
        }
        refuseUnknown(layers, keys, limits);
        return bound != null ? bound : base;
    }

    private static void refuseUnknown(List<Layer> layers, BeanKeys keys, Limits limits) {
        Rejection found = null;
        for (Layer layer : layers) {
            if (layer.source() instanceof SourceLayers source && source.kind().refusesUnknownKeys()) {
                for (String key : valuesOf(layer).keySet()) {
                    Rejection unknown = keys.check(key, layer.origin());
                    found = unknown == null || layer.isTolerated() ? found : unknown.after(found, limits);
                }
            }
        }
        if (found != null) {
            throw found;
        }
    }

    /** A layer as the properties that Boot's binder is offered. */
    private static Map<String, Object> valuesOf(Layer layer) {
        Map<String, Object> values = new LinkedHashMap<>();
        if (layer instanceof PathLayer path && path.leaf() instanceof NodeLayer leaf) {
            values.put(
                    nameOf(path),
                    leaf.node() instanceof Setting setting
                            ? setting
                            : leaf.node().text());
        } else if (layer instanceof NodeLayer whole) {
            flatten(BootConversions.NAME, whole.node(), values);
        }
        return values;
    }

    private static String nameOf(PathLayer path) {
        List<Segment> steps = PropertyNames.join(List.of(Segment.key(BootConversions.NAME)), path.steps());
        return path.source().names() == LayerSource.Names.SPLIT
                ? steps.stream()
                        .map(Segment::key)
                        .collect(Collectors.joining("_"))
                        .toUpperCase(Locale.ROOT)
                : PropertyNames.spell(steps);
    }

    private static void flatten(String name, Node node, Map<String, Object> values) {
        boolean whole = name.equals(BootConversions.NAME) && node.kind() == Kind.TEXT;
        List<Node.Entry> entries = whole || node.kind() == Kind.OBJECT ? node.entries(null) : null;
        if (entries != null) {
            entries.forEach(entry -> flatten(name + "." + entry.key(), entry.value(), values));
        } else if (node.kind() == Kind.LIST) {
            List<Node> elements = Objects.requireNonNull(node.elements());
            IntStream.range(0, elements.size()).forEach(i -> flatten(name + "[" + i + "]", elements.get(i), values));
        } else if (node.kind() != Kind.NULL) {
            values.put(name, node.text());
        }
    }

    /** The layers of a bean, on their way to the adapter. */
    record Keyed(List<Layer> layers) implements Node {
        @Override
        public Kind kind() {
            return Kind.OBJECT;
        }

        @Override
        public @Nullable Origin origin() {
            return layers.isEmpty() ? null : layers.get(layers.size() - 1).origin();
        }
    }
}
