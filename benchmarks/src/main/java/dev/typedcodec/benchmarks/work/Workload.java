package dev.typedcodec.benchmarks.work;

import dev.typedcodec.benchmarks.model.Atlas;
import dev.typedcodec.benchmarks.model.Catalog;
import dev.typedcodec.benchmarks.model.Families;
import dev.typedcodec.benchmarks.model.Feed;
import dev.typedcodec.benchmarks.model.Journal;
import dev.typedcodec.benchmarks.model.Order;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The documents. */
public enum Workload {
    ORDER(Order.class),
    CATALOG(Catalog.class),
    CANADA(Atlas.class),
    TEXT(Feed.class),
    TAG_FIRST(Journal.class),
    TAG_LAST(Journal.class),
    FAMILIES(Families.class),
    FAMILIES_INVALID(Families.class),
    FAMILIES_TENFOLD(Families.class),
    TAG_LAST_TENFOLD(Journal.class);

    private static final String CORPUS = "TYPED_CODEC_CORPUS";

    private final Class<?> type;

    Workload(Class<?> type) {
        this.type = type;
    }

    public Class<?> type() {
        return type;
    }

    /** The workload that this one is set against: itself, unless it is an invalid or a larger form of another. */
    public Workload base() {
        return switch (this) {
            case FAMILIES_INVALID, FAMILIES_TENFOLD -> FAMILIES;
            case TAG_LAST_TENFOLD -> TAG_LAST;
            default -> this;
        };
    }

    /** The place of a tag makes no difference to what is written. */
    public boolean isWritten() {
        return base() == this && this != TAG_LAST;
    }

    public boolean isAvailable() {
        return (this != CATALOG && this != CANADA) || System.getenv(CORPUS) != null;
    }

    public boolean suits(Side side) {
        return switch (this) {
            case FAMILIES_TENFOLD, TAG_LAST_TENFOLD -> side == Side.TYPED_CODEC;
            case FAMILIES_INVALID -> side.validates();
            case ORDER, FAMILIES -> true;
            default -> side != Side.JACKSON_VALIDATOR;
        };
    }

    public byte[] document() {
        Samples samples = new Samples();
        return switch (this) {
            case ORDER -> json(samples.order());
            case CATALOG -> corpus("citm_catalog.json");
            case CANADA -> corpus("canada.json");
            case TEXT -> json(samples.feed());
            case TAG_FIRST -> json(samples.journal(1000));
            case TAG_LAST -> json(withTagsLast(samples.journal(1000)));
            case TAG_LAST_TENFOLD -> json(withTagsLast(samples.journal(10_000)));
            case FAMILIES -> json(samples.families(100, false));
            case FAMILIES_INVALID -> json(samples.families(100, true));
            case FAMILIES_TENFOLD -> json(samples.families(1000, false));
        };
    }

    /** What the document holds. Every side is given this same value to write. */
    public Object value() {
        return Reference.MAPPER.readValue(document(), type);
    }

    private static JsonNode withTagsLast(Journal journal) {
        JsonNode tree = Reference.MAPPER
                .reader()
                .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .readTree(json(journal));
        for (JsonNode event : tree.get("events")) {
            ObjectNode object = (ObjectNode) event;
            object.set("type", object.remove("type"));
        }
        return tree;
    }

    private static byte[] json(Object value) {
        return Reference.MAPPER.writeValueAsBytes(value);
    }

    private static byte[] corpus(String name) {
        try {
            return Files.readAllBytes(Path.of(System.getenv(CORPUS), name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
