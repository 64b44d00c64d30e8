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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** Leaves a type that the core does not know to Boot: a value such as a {@code DataSize}, or a JavaBean. */
record BootBound(BootConversions conversions, AdapterFactory.Request request)
        implements Adapter<Object>, MergingAdapter {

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
            return bind(keyed.layers);
        }
        boolean keys = !isScalar()
                && node.kind() == Kind.TEXT
                && !conversions.isOwn(request.type())
                && node.entries(null) != null;
        if (keys || node.kind() == Kind.OBJECT) {
            return bind(List.of(new NodeLayer(node, LayerSource.BASE)));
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

    private @Nullable Object bind(List<Layer> layers) {
        Bindable<Object> target = BootConversions.targetOf(request.type(), request::annotation);
        Map<LayerSource, Map<String, Object>> bySource = new LinkedHashMap<>();
        Object base = null;
        for (Layer layer : layers) {
            Map<String, Object> values = bySource.computeIfAbsent(layer.source(), source -> new LinkedHashMap<>());
            if (layer instanceof ValueLayer given) {
                base = given.value();
            } else if (layer instanceof PathLayer path && path.leaf() instanceof NodeLayer leaf) {
                values.put(
                        nameOf(path),
                        leaf.node() instanceof Setting setting
                                ? setting
                                : leaf.node().text());
            } else if (layer instanceof NodeLayer whole) {
                flatten(BootConversions.NAME, whole.node(), values);
            }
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
        try {
            Object bound =
                    conversions.bind(sources, base == null ? target : target.withExistingValue(base), base == null);
            return bound != null ? bound : base;
        } catch (BindException e) {
            Setting setting =
                    e.getProperty() != null && e.getProperty().getValue() instanceof Setting given ? given : null;
            Rejection rejection = BootConversions.refusal(e, setting == null ? null : setting.origin());
            for (int i = e.getName().getNumberOfElements() - 1; i > 0; i--) {
                rejection = rejection.under(e.getName().getElement(i, ConfigurationPropertyName.Form.ORIGINAL));
            }
            throw rejection;
        }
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
