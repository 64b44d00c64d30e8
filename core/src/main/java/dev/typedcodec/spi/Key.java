package dev.typedcodec.spi;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The name of a member, prepared once so that a format can match or write it without work.
 *
 * <pre>{@code
 * private static final Key AMOUNT = Key.of("amount");
 *
 * output.key(AMOUNT);
 * }</pre>
 */
public final class Key {

    private final String name;
    private final List<Object> hints;

    // Unsynchronised on purpose: threads that miss each other's write prepare an equal, immutable form.
    private @Nullable Object prepared;

    private Key(String name, List<Object> hints) {
        this.name = name;
        this.hints = hints;
    }

    /** A key, with any hints that single formats look for, such as its placement in XML. */
    public static Key of(String name, Object... hints) {
        return new Key(name, List.of(hints));
    }

    /** The name on the wire. */
    public String name() {
        return name;
    }

    /** The hint of this type, if the key has one. */
    public <H> @Nullable H hint(Class<H> type) {
        for (Object hint : hints) {
            if (type.isInstance(hint)) {
                return type.cast(hint);
            }
        }
        return null;
    }

    /**
     * A format's own form of this key, such as its encoded bytes. The last form is remembered. It must hold only final
     * fields, since threads share it without a lock.
     */
    public <P> P prepared(Class<P> type, Function<Key, P> preparation) {
        Object form = prepared;
        if (!type.isInstance(form)) {
            form = preparation.apply(this);
            prepared = form;
        }
        return type.cast(form);
    }

    @Override
    public String toString() {
        return name;
    }
}
