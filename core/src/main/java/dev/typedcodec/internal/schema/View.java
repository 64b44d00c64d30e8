package dev.typedcodec.internal.schema;

/** The kind of input that a schema describes. */
enum View {
    /** A whole value in JSON. */
    DOCUMENT,
    /** An RFC 7396 patch, in which {@code null} removes a key. */
    PATCH,
    /** One of several layers of configuration, in which people type values and placeholders as text. */
    CONFIGURATION;

    /** Whether the input is laid over another, so that nothing is required and no unknown key is accepted. */
    boolean isOverlay() {
        return this != DOCUMENT;
    }
}
