package dev.typedcodec.spring.form;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.web.server.ServerWebExchange;

/**
 * A request whose form is meant for a {@code @RequestBody}. WebFlux answers 415 to a URL-encoded body before it asks
 * any reader, and lets no resolver come before its own. So until our reader has the request, its headers give another
 * media type when they are asked for the parsed one.
 */
final class FormRequest extends ServerHttpRequestDecorator {
    /** It is compared by identity, so no caller can claim it. */
    static final MediaType DISGUISE = new MediaType("application", "x-typed-codec-form");

    private final ServerWebExchange exchange;
    private volatile boolean taken;

    FormRequest(ServerWebExchange exchange) {
        super(exchange.getRequest());
        this.exchange = exchange;
    }

    /** The exchange, which has the form. From now on this is the request as it came. */
    ServerWebExchange take() {
        taken = true;
        return exchange;
    }

    @Override
    public HttpHeaders getHeaders() {
        return taken
                ? super.getHeaders()
                : new HttpHeaders(super.getHeaders()) {
                    @Override
                    public @Nullable MediaType getContentType() {
                        return taken ? super.getContentType() : DISGUISE;
                    }
                };
    }
}
