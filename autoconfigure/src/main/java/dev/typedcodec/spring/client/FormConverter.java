package dev.typedcodec.spring.client;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Lets a {@code RestClient} or a {@code RestTemplate} send a value as a form. */
record FormConverter(FormBodies forms) implements HttpMessageConverter<Object> {

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return List.of(MediaType.APPLICATION_FORM_URLENCODED);
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType contentType) {
        return false;
    }

    @Override
    public Object read(Class<?> type, HttpInputMessage response) {
        throw new HttpMessageNotReadableException("A form is only written", response);
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType contentType) {
        return forms.takes(type, contentType);
    }

    @Override
    public void write(Object value, @Nullable MediaType contentType, HttpOutputMessage request) throws IOException {
        byte[] form = forms.write(value);
        request.getHeaders().setContentLength(form.length);
        request.getBody().write(form);
    }
}
