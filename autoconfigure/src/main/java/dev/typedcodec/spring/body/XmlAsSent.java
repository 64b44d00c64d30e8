package dev.typedcodec.spring.body;

import dev.typedcodec.Format;
import dev.typedcodec.spring.internal.web.HttpFormats;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * A body of XML with the content type that the caller sent. Spring MVC adds a charset to one that has none, and that would
 * overrule the encoding which the document declares.
 */
record XmlAsSent(HttpInputMessage message, HttpHeaders headers) implements HttpInputMessage {

    /** The message itself, unless it is XML that was sent without a charset. */
    static HttpInputMessage of(HttpInputMessage message) {
        MediaType seen = message.getHeaders().getContentType();
        if (seen == null
                || HttpFormats.meaning(seen) != Format.XML
                || !StandardCharsets.UTF_8.equals(seen.getCharset())
                || !(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current)) {
            return message;
        }
        MediaType bare = new MediaType(seen.getType(), seen.getSubtype());
        String sent = current.getRequest().getHeader(HttpHeaders.CONTENT_TYPE);
        if (sent == null
                || !StringUtils.startsWithIgnoreCase(sent, bare.toString())
                || MediaType.parseMediaType(sent).getCharset() != null) {
            return message;
        }
        HttpHeaders headers = HttpHeaders.copyOf(message.getHeaders());
        headers.setContentType(bare);
        return new XmlAsSent(message, headers);
    }

    @Override
    public InputStream getBody() throws IOException {
        return message.getBody();
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }
}
