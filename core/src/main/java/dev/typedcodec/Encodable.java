package dev.typedcodec;

import java.util.Map;

/**
 * Gives a value methods that encode it.
 *
 * <pre>{@code
 * record Point(int x, int y) implements Encodable {}
 *
 * new Point(1, 2).toJson();   // {"x":1,"y":2}
 * }</pre>
 */
public interface Encodable {

    /** The codecs that encode this value. Override it to name others than {@link Codecs#standard()}. */
    default Codecs codecs() {
        return Codecs.standard();
    }

    /** This value as JSON. */
    default String toJson() {
        return codecs().toJson(this);
    }

    /** This value as a plain map. */
    default Map<String, Object> toMap() {
        return codecs().toMap(this);
    }
}
