package dev.typedcodec.spring.internal.converter;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import tools.jackson.databind.json.JsonMapper;

/** Our converter for a format other than JSON. Like {@link TypedJsonConverter}, it counts as one of Jackson's. */
final class TypedFormatConverter extends AbstractJacksonHttpMessageConverter<JsonMapper> {

    private final StandIn standIn;

    TypedFormatConverter(StandIn standIn) {
        super(standIn.mapper(), standIn.original().getSupportedMediaTypes().toArray(MediaType[]::new));
        this.standIn = standIn;
    }

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        return standIn.original().getSupportedMediaTypes(type);
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return standIn.canRead(type, mediaType);
    }

    @Override
    public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
        return standIn.canWrite(type, valueClass, mediaType);
    }

    @Override
    @SuppressWarnings("NullAway") // As with Jackson, an optional body may be the document "null".
    public Object read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        return standIn.read(type, message, hints);
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return read(ResolvableType.forClass(type), message, null);
    }

    @Override
    protected void writeInternal(
            Object value, ResolvableType type, HttpOutputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        standIn.write(value, type, message, hints);
    }
}
