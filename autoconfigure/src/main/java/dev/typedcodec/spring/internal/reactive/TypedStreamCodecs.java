package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.Encoder;
import org.springframework.http.MediaType;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.http.codec.xml.Jaxb2XmlDecoder;

/** Puts our decoders and encoders among the reactive codecs of a server or a client. */
public final class TypedStreamCodecs {
    private static final Log LOG = LogFactory.getLog(TypedStreamCodecs.class);

    private TypedStreamCodecs() {}

    /**
     * Takes the place of Spring's Jackson codecs, and follows their mappers. A JSON codec of another class stays.
     *
     * @param refusals those of a server, or {@code null} for a client
     */
    public static void addTo(
            CodecConfigurer configurer, HttpCodecs codecs, HttpFormats formats, @Nullable ReactiveRefusals refusals) {
        List<Decoder<?>> decoders = configurer.getReaders().stream()
                .<Decoder<?>>flatMap(reader -> reader instanceof DecoderHttpMessageReader<?> wrapper
                        ? Stream.of(wrapper.getDecoder())
                        : Stream.empty())
                .toList();
        List<Encoder<?>> encoders = configurer.getWriters().stream()
                .<Encoder<?>>flatMap(writer -> writer instanceof EncoderHttpMessageWriter<?> wrapper
                        ? Stream.of(wrapper.getEncoder())
                        : Stream.empty())
                .toList();
        if (decoders.stream().anyMatch(TypedFormatDecoder.class::isInstance)) {
            return;
        }
        JacksonJsonDecoder decoder = lastOf(decoders, JacksonJsonDecoder.class);
        JacksonJsonEncoder encoder = lastOf(encoders, JacksonJsonEncoder.class);
        BodyReader reader = new BodyReader(decoder == null ? codecs : codecs.beside(decoder.getMapper()), refusals);
        BodyWriter writer = new BodyWriter(encoder == null ? codecs : codecs.beside(encoder.getMapper()));
        if (decoder != null) {
            configurer.defaultCodecs().jacksonJsonDecoder(new TypedJsonDecoder(reader, decoder));
        }
        if (encoder != null) {
            configurer.defaultCodecs().jacksonJsonEncoder(new TypedJsonEncoder(writer, encoder));
        }
        List<Decoder<?>> generic =
                decoders.stream().filter(TypedStreamCodecs::bindsAnyType).toList();
        if (refusals != null) {
            generic.stream()
                    .filter(other -> other != decoder && takesJson(other))
                    .forEach(other ->
                            LOG.warn("JSON is read by " + other.getClass().getName()
                                    + ", so typed-codec does not check the request bodies that it takes"));
        }
        OtherFormats others = new OtherFormats(formats);
        List<Decoder<?>> notJson =
                generic.stream().filter(other -> !takesJson(other)).toList();
        configurer.customCodecs().registerWithDefaultConfig(new TypedFormatDecoder(reader, others, notJson));
        configurer.customCodecs().register(new TypedFormatEncoder(writer, others, refusals != null));
    }

    /** Default codecs come after custom ones. */
    private static <C> @Nullable C lastOf(List<?> codecs, Class<C> type) {
        return codecs.stream()
                .filter(codec -> codec.getClass() == type)
                .map(type::cast)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private static boolean bindsAnyType(Decoder<?> decoder) {
        return decoder instanceof Jaxb2XmlDecoder || decoder.canDecode(ResolvableType.forClass(Object.class), null);
    }

    private static boolean takesJson(Decoder<?> decoder) {
        return decoder.getDecodableMimeTypes().stream().anyMatch(MediaType.APPLICATION_JSON::isCompatibleWith);
    }
}
