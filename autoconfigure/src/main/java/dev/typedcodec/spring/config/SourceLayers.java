package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.overlay.Layer;
import dev.typedcodec.internal.overlay.LayerSource;
import dev.typedcodec.internal.overlay.Removal;
import dev.typedcodec.internal.overlay.Routes;
import dev.typedcodec.internal.overlay.Secrecy;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.problem.Origin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.env.PropertySourceInfo;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.OriginTrackedResource;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;

/** What one property source says below one record's prefix. */
final class SourceLayers implements LayerSource {

    private static final int LONGEST_NAME = 200;

    private final PropertySource<?> source;
    private final SourceKind kind;
    private final Sources all;
    private final SettingViews views;
    private final Predicate<Node> tolerated;
    private final TypedScalars scalars = new TypedScalars();

    SourceLayers(PropertySource<?> source, Sources all, SettingViews views, Predicate<Node> tolerated) {
        this.source = source;
        this.kind = SourceKind.of(source);
        this.all = all;
        this.views = views;
        this.tolerated = tolerated;
    }

    PropertySource<?> propertySource() {
        return source;
    }

    SourceKind kind() {
        return kind;
    }

    Sources all() {
        return all;
    }

    /** Its settings for a record. A source has no order among its keys, so a whole value lies below its parts. */
    List<Setting> settings(List<Segment> prefix, Slot root) {
        String own = source instanceof PropertySourceInfo info ? info.getPrefix() : null;
        List<Segment> start = own == null ? prefix : PropertyNames.join(PropertyNames.ofKey(own), prefix);
        List<Setting> settings = new ArrayList<>();
        if (source instanceof EnumerablePropertySource<?> enumerable) {
            List<String> names = List.of(enumerable.getPropertyNames());
            for (String name : kind == SourceKind.ARGUMENTS ? all.inTypedOrder(names) : names) {
                boolean variable = kind == SourceKind.VARIABLES;
                List<Segment> steps = PropertyNames.below(
                        start, variable ? PropertyNames.ofVariable(name) : PropertyNames.ofKey(name), variable);
                Object value = steps == null ? null : source.getProperty(name);
                if (steps != null
                        && value != null
                        && (!steps.isEmpty() || value.toString().startsWith("{"))) {
                    settings.add(settingOf(name, asTyped(name, steps), value, root));
                }
            }
        } else if (!(source.getSource() instanceof Random)) {
            new SourceProbe(this, start, settings).ask(root, KeyPath.ROOT);
        }
        Set<List<String>> wholes = new HashSet<>();
        for (Setting setting : settings) {
            List<String> keys = relaxed(setting);
            IntStream.range(0, keys.size()).forEach(length -> wholes.add(keys.subList(0, length)));
        }
        settings.sort(Comparator.comparingInt(
                setting -> wholes.contains(relaxed(setting)) ? setting.steps().size() : Integer.MAX_VALUE));
        return settings;
    }

    @Nullable
    String typedText(String name, Object parsed) {
        if (source.getName().equals(SourceKind.JSON) && parsed instanceof Double number) {
            String json = Objects.requireNonNullElse(all.valueOf(SourceKind.JSON), "");
            return TypedScalars.inJson(json, number);
        }
        if (OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin place) {
            return scalars.inYaml(place, parsed);
        }
        return parsed.toString();
    }

    /** Whether an alias in its YAML file uses a property. */
    boolean isAliased(String name) {
        return OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin place
                && scalars.fileAt(place).isAliased(place.getLocation(), name);
    }

    Origin originOf(String name, String shownName) {
        if (OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin place && place.getResource() != null) {
            String file = Objects.requireNonNullElse(place.getResource().getFilename(), source.getName());
            TextResourceOrigin.Location at = source instanceof ConfigTreePropertySource ? null : place.getLocation();
            return at == null ? Origin.of("file " + file) : new Origin(file, at.getLine() + 1, at.getColumn() + 1);
        }
        String shown = Printable.clip(shownName, LONGEST_NAME);
        return Origin.of(
                switch (kind) {
                    case ARGUMENTS -> "command-line argument --" + shown;
                    case SYSTEM_PROPERTIES -> "system property " + shown;
                    case VARIABLES -> "environment variable " + shown;
                    default ->
                        source.getName().equals(SourceKind.JSON)
                                ? "SPRING_APPLICATION_JSON"
                                : "property source \"" + source.getName() + "\"";
                });
    }

    /** A setting's origin for people. Files of one name may lie in several folders. */
    String describe(Setting setting) {
        Resource file = OriginLookup.getOrigin(source, setting.name()) instanceof TextResourceOrigin place
                ? place.getResource()
                : null;
        file = file instanceof OriginTrackedResource tracked ? tracked.getResource() : file;
        try {
            boolean onDisk = file != null && !(file instanceof ClassPathResource) && file.isFile();
            String folder = onDisk && file != null ? file.getFile().getParent() : null;
            return setting.origin() + (folder == null ? "" : " in " + folder);
        } catch (IOException e) {
            return setting.origin().toString();
        }
    }

    @Override
    public Names names() {
        return kind == SourceKind.VARIABLES ? Names.SPLIT : Names.RELAXED;
    }

    @Override
    public boolean blankClears() {
        return true;
    }

    @Override
    public boolean restartsList(boolean ofScalars) {
        return kind.restartsList(ofScalars);
    }

    @Override
    public Node viewOf(Node value, Slot slot) {
        return value instanceof Setting setting ? views.of(setting, slot) : value;
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public boolean tolerates(Node value) {
        return !kind.refusesUnknownKeys() || tolerated.test(value);
    }

    /** Boot puts a YAML key in brackets once it has taken that for a number or a boolean. */
    private List<Segment> asTyped(String name, List<Segment> steps) {
        if (!name.contains("[") || !(OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin place)) {
            return steps;
        }
        List<Segment> typed = PropertyNames.ofKey(scalars.fileAt(place).typedName(place.getLocation(), name));
        return typed.subList(typed.size() - steps.size(), typed.size());
    }

    /** A name is shown in an origin only as far as it is no secret. */
    private Setting settingOf(String name, List<Segment> given, Object value, Slot root) {

        List<Segment> steps = Secrecy.withoutSlippedValue(root, given, this);
        boolean named =
                kind == SourceKind.ARGUMENTS || kind == SourceKind.SYSTEM_PROPERTIES || kind == SourceKind.VARIABLES;
        boolean secret = named
                && (!steps.equals(given) || new Routes(root, Layer.at(steps, new Removal(this, null))).spellSecret());
        return new Setting(this, name, secret ? Printable.MASK : name, steps, value);
    }

    private static List<String> relaxed(Setting setting) {
        return setting.steps().stream()
                .map(step -> Spelling.relaxed(step.key()))
                .toList();
    }
}
