package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.format.Positions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * A document that is being read. An engine only notices that something is wrong with it, and asks here what, so both
 * report the same: the first fault of syntax or against a limit, ahead of any problem with the values.
 */
final class JsonDocument {

    final byte[] bytes;
    final String name;
    final Limits limits;

    private @Nullable Positions positions;
    private @Nullable JsonGrammar grammar;

    JsonDocument(Source source, Limits limits) {
        this.bytes = source.utf8(limits);
        this.name = source.name();
        this.limits = limits;
    }

    Positions positions() {
        if (positions == null) {
            positions = new Positions(name, bytes);
        }
        return positions;
    }

    JsonGrammar grammar() {
        if (grammar == null) {
            grammar = new JsonGrammar(this);
        }
        return grammar;
    }

    /** Why an engine could not go on. If the document is sound, then an adapter has lost its way in it. */
    RuntimeException fault() {
        Rejection fault = firstFault();
        return fault != null ? fault : new IllegalStateException("An adapter must consume exactly one whole value");
    }

    /** The document's fault if it has one, since problems with the values of a broken document would mislead. */
    Rejection faultOr(Rejection problems) {
        Rejection fault = firstFault();
        return fault != null ? fault : problems;
    }

    private @Nullable Rejection firstFault() {
        try {
            grammar().checkDocument();
            return null;
        } catch (Rejection fault) {
            return fault;
        }
    }
}
