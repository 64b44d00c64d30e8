package dev.typedcodec.option;

/**
 * Which code reads and writes JSON's tokens. Both give the same values and the same problems.
 *
 * <pre>{@code
 * Codecs.builder().jsonEngine(JsonEngine.JACKSON).build();
 * }</pre>
 */
public enum JsonEngine {
    /** typed-codec's own, which works on UTF-8 bytes and is the faster one. */
    BUILTIN,
    /** Jackson's streaming parser and generator. */
    JACKSON
}
