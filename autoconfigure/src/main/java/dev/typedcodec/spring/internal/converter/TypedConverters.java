package dev.typedcodec.spring.internal.converter;

import dev.typedcodec.Format;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import dev.typedcodec.spring.internal.web.Refusals;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.xml.AbstractXmlHttpMessageConverter;
import org.springframework.web.client.RestClientException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Puts one of our converters in front of each that would bind any type, such as Jackson's or Gson's. So the media types
 * and their order stay the application's, and no {@code Content-Type} leads a type of ours past us.
 */
public final class TypedConverters {

    /** The hint that holds the {@link MethodParameter} of the handler whose body is read or written. */
    public static final String HANDLER_HINT = TypedConverters.class.getName() + ".handler";

    private static final Log LOG = LogFactory.getLog(TypedConverters.class);

    private final HttpCodecs codecs;
    private final HttpFormats formats;
    private final Side side;

    private TypedConverters(HttpCodecs codecs, HttpFormats formats, Side side) {
        this.codecs = codecs;
        this.formats = formats;
        this.side = side;
    }

    /** Converters that refuse a bad body with an {@link InvalidRequestException}. */
    public static TypedConverters forServer(HttpCodecs codecs, HttpFormats formats, Refusals refusals) {
        return new TypedConverters(codecs, formats, new Side.Server(refusals));
    }

    /** Converters for which a bad body is a {@link RestClientException} caused by its problems. */
    public static TypedConverters forClient(HttpCodecs codecs, HttpFormats formats) {
        return new TypedConverters(codecs, formats, new Side.Client());
    }

    /** Whether a converter of this class is one of ours. */
    public static boolean isOurs(Class<?> converter) {
        return converter == TypedJsonConverter.class || converter == TypedFormatConverter.class;
    }

    /** Adds our converters to a finished list. Doing so again adds them only where they are lacking. */
    public void addTo(List<HttpMessageConverter<?>> converters) {
        List<Original> originals = converters.stream()
                .filter(TypedConverters::bindsAnyType)
                .map(Original::new)
                .toList();
        HttpCodecs followed = following(originals);
        for (Original original : originals) {
            int index = converters.indexOf(original.converter());
            if (index > 0 && isOurs(converters.get(index - 1).getClass())) {
                continue;
            }
            Format format = original.format();
            HttpCodecs own = original.mapper() instanceof JsonMapper mapper ? codecs.beside(mapper) : followed;
            StandIn standIn = new StandIn(own, original, format != null && formats.isOn(format) ? format : null, side);
            converters.add(
                    index, format == Format.JSON ? new TypedJsonConverter(standIn) : new TypedFormatConverter(standIn));
        }
    }

    /** The JSON converter may have a mapper of its own, and that one has decided how bodies look until now. */
    private HttpCodecs following(List<Original> originals) {
        Original json = originals.stream()
                .filter(original -> original.format() == Format.JSON)
                .findFirst()
                .orElse(null);
        if (json != null && json.mapper() instanceof JsonMapper mapper) {
            return codecs.beside(mapper);
        }
        if (json != null && side instanceof Side.Server) {
            LOG.warn("JSON is converted by " + json.converter().getClass().getName() + ", whose settings typed-codec"
                    + " cannot follow. Its types follow the JsonMapper bean and the typed-codec.* properties.");
        }
        return codecs;
    }

    private static boolean bindsAnyType(HttpMessageConverter<?> converter) {
        return !isOurs(converter.getClass())
                && (converter instanceof AbstractXmlHttpMessageConverter || converter.canRead(Object.class, null));
    }
}
