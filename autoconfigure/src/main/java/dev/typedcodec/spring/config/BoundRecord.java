package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.overlay.Form;
import dev.typedcodec.internal.overlay.Layer;
import dev.typedcodec.internal.overlay.Overlay;
import dev.typedcodec.internal.overlay.Removal;
import dev.typedcodec.internal.overlay.Routes;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.spring.TypedProperties;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.PropertySource;

/** One record's settings, and the value or the problems that they give. */
final class BoundRecord {

    private final PropertiesType type;
    private final Engine engine;
    private final Slot slot;
    private final List<Setting> settings = new ArrayList<>();
    private @Nullable Node merged;
    private @Nullable Object value;
    private final List<Problem> problems = new ArrayList<>();

    /** @throws DefinitionException if the record is not declared well */
    BoundRecord(PropertiesType type, Sources sources, SettingViews views, KeyUses uses) {
        this.type = type;
        this.engine = views.engine();
        this.slot = engine.bind(TypeUse.of(type.type())).slot();
        if (Form.of(slot) == Form.OPEN) {
            throw new DefinitionException(List.of(type.type().getSimpleName()
                    + ": @TypedProperties needs a record, or a class marked @Typed that is bound by its constructor"));
        }
        for (PropertySource<?> source : sources.lowestFirst()) {
            List<Setting> given = new SourceLayers(source, sources, views, node -> tolerates(node, uses))
                    .settings(type.steps(), slot);
            settings.addAll(given);
            String fault = given.isEmpty() ? null : sources.faultOf(source);
            if (fault != null) {
                problems.add(new Problem("", Code.SYNTAX, fault, null));
            }
        }
        try {
            Overlay overlay = new Overlay(engine, slot, Dialect.SPARSE);
            merged = overlay.nodeOf(settings.stream().map(Setting::layer).toList());
            value = overlay.read(merged);
        } catch (Rejection rejection) {
            problems.addAll(rejection.problems());
        }
    }

    PropertiesType type() {
        return type;
    }

    Engine engine() {
        return engine;
    }

    Slot slot() {
        return slot;
    }

    /** All settings as one tree. */
    @Nullable
    Node merged() {
        return merged;
    }

    /** The record, unless there are problems. */
    @Nullable
    Object value() {
        return value;
    }

    List<Problem> problems() {
        return problems;
    }

    List<Setting> settings() {
        return settings;
    }

    /** Finds the setting that a node or a problem comes from. */
    Function<@Nullable Origin, @Nullable Setting> byOrigin() {
        Map<@Nullable Origin, Setting> byOrigin = new IdentityHashMap<>();
        settings.forEach(setting -> byOrigin.put(setting.origin(), setting));
        return byOrigin::get;
    }

    /** The whole key of a place in the record. */
    String keyOf(List<Segment> steps) {
        return PropertyNames.spell(PropertyNames.join(type.steps(), steps));
    }

    private boolean tolerates(Node node, KeyUses uses) {
        TypedProperties annotation = Objects.requireNonNull(type.typed());
        if (annotation.unknownKeys() == UnknownKeys.IGNORE || !(node instanceof Setting setting)) {
            return annotation.unknownKeys() == UnknownKeys.IGNORE;
        }
        List<Segment> steps = setting.steps();
        // Without a prefix, the record shares the top level with all the rest of the application.
        if (type.prefix().isEmpty()
                && !new Routes(slot, Layer.at(steps.stream().limit(1).toList(), new Removal(setting.source(), null)))
                        .exist()) {
            return true;
        }
        Routes routes = new Routes(slot, setting.layer());
        return setting.source().isAliased(setting.name())
                || Stream.of(annotation.allowedKeys())
                        .anyMatch(key -> PropertyNames.below(PropertyNames.ofKey(key), steps, false) != null)
                || uses.include(PropertyNames.join(type.steps(), steps), type, routes.exist() && !routes.leaveModel());
    }
}
