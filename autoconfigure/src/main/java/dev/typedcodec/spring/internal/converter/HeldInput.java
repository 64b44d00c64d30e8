package dev.typedcodec.spring.internal.converter;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.util.StreamUtils;

/** A body that has been read, up to one byte past the limit on its size, and that can be read again in full. */
record HeldInput(HttpInputMessage message, byte[] bytes) implements HttpInputMessage {

    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    /** Reads nothing of a body whose stated length is past the limit. */
    static HeldInput of(HttpInputMessage message, Limits limits) throws IOException {
        int most = (int) Math.min(limits.maxSize(), LARGEST_ARRAY);
        return new HeldInput(
                message,
                isStatedLarger(message, limits)
                        ? new byte[0]
                        : message.getBody().readNBytes(most + 1));
    }

    /** Throws the {@link CodecException} for a body that is too large. */
    void requireWithin(Limits limits) {
        if (bytes.length > limits.maxSize() || isStatedLarger(message, limits)) {
            throw OverLimit.size(limits).toException();
        }
    }

    @Override
    public InputStream getBody() throws IOException {
        return new SequenceInputStream(new ByteArrayInputStream(bytes), StreamUtils.nonClosing(message.getBody()));
    }

    @Override
    public HttpHeaders getHeaders() {
        return message.getHeaders();
    }

    private static boolean isStatedLarger(HttpInputMessage message, Limits limits) {
        return message.getHeaders().getContentLength() > limits.maxSize();
    }
}
