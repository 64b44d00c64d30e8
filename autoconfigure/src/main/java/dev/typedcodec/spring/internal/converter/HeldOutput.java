package dev.typedcodec.spring.internal.converter;

import java.io.ByteArrayOutputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;

/** Holds a body back until it is whole, so that a failure can still change the status. */
final class HeldOutput implements HttpOutputMessage {

    private final HttpHeaders headers;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    HeldOutput(HttpHeaders headers) {
        this.headers = headers;
    }

    @Override
    public ByteArrayOutputStream getBody() {
        return body;
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }
}
