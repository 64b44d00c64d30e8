package dev.typedcodec.spring.config;

import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/** Watches which keys Boot's binder asks for while it binds a JavaBean. They are the keys that the bean has. */
final class BeanKeys implements BindHandler {

    private final Map<ConfigurationPropertyName, Class<?>> asked = new HashMap<>();
    private final Map<ConfigurationPropertyName, List<String>> below = new HashMap<>();

    @Override
    public <T> Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        if (asked.put(name, target.getType().toClass()) == null) {
            below.computeIfAbsent(name.getParent(), parent -> new ArrayList<>())
                    .add(name.getLastElement(ConfigurationPropertyName.Form.DASHED));
        }
        return target;
    }

    /** The problem of a key that the bean is sure not to have, or {@code null} if it may have it. */
    @Nullable
    Rejection check(String key, @Nullable Origin origin) {
        ConfigurationPropertyName name = ConfigurationPropertyName.adapt(key, '.');
        int known = name.getNumberOfElements();
        while (known > 0 && !asked.containsKey(name.chop(known))) {
            known--;
        }
        Class<?> owner = asked.get(name.chop(known));
        if (owner == null || known == name.getNumberOfElements()) {
            return null;
        }
        List<String> members = below.getOrDefault(name.chop(known), List.of());
        // Boot does not look into a list that a higher source replaces, or into a value that one gives whole.
        boolean unseen = owner.isArray()
                || Collection.class.isAssignableFrom(owner)
                || Map.class.isAssignableFrom(owner)
                || (members.isEmpty() && !BeanUtils.isSimpleValueType(owner));
        if (unseen) {
            return null;
        }
        String suggestion =
                Spelling.suggestion(name.getElement(known, ConfigurationPropertyName.Form.ORIGINAL), members);
        return under(name.chop(known + 1), Rejection.of(Code.UNKNOWN_KEY, "unknown key" + suggestion, origin));
    }

    /** A problem at the place in the bean that a name stands for. */
    static Rejection under(ConfigurationPropertyName name, Rejection rejection) {
        Rejection placed = rejection;
        for (int i = name.getNumberOfElements() - 1; i > 0; i--) {
            placed = placed.under(name.getElement(i, ConfigurationPropertyName.Form.ORIGINAL));
        }
        return placed;
    }
}
