package dev.typedcodec;

/**
 * A format of whole documents.
 *
 * <pre>{@code
 * Training training = codecs.of(Training.class).read(Format.YAML, Path.of("training.yml"));
 * }</pre>
 */
public enum Format {
    /** JSON. */
    JSON,
    /** YAML. The declared type decides what a scalar is, and tags build nothing. */
    YAML,
    /** XML. It needs {@code tools.jackson.dataformat:jackson-dataformat-xml}. */
    XML,
    /** CBOR. It needs {@code tools.jackson.dataformat:jackson-dataformat-cbor}. */
    CBOR
}
