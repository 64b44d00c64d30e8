package dev.typedcodec.spring.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.SanitizableData;
import org.springframework.boot.actuate.endpoint.Sanitizer;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.actuate.endpoint.Show;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.core.env.PropertySource;

/** The actuator's view of every key that can be set. Values are shown on the terms of {@code configprops}. */
@Endpoint(id = "typedconfig")
public final class TypedConfigEndpoint {

    private final TypedPropertiesBinder binder;
    private final Sanitizer sanitizer;
    private final Show showValues;

    TypedConfigEndpoint(TypedPropertiesBinder binder, List<SanitizingFunction> functions, Show showValues) {
        this.binder = binder;
        this.sanitizer = new Sanitizer(functions);
        this.showValues = showValues;
    }

    /** The keys of all records. */
    @ReadOperation
    public Descriptor keys() {
        return keys(showValues.isShown(true));
    }

    Descriptor keys(boolean shown) {
        List<RecordDescriptor> records = new ArrayList<>();
        for (BoundRecord record : binder.records()) {
            List<KeyDescriptor> keys = KeyListing.of(record).stream()
                    .map(row -> describe(row, shown))
                    .toList();
            records.add(new RecordDescriptor(
                    record.type().prefix(), record.type().type().getName(), keys));
        }
        return new Descriptor(records);
    }

    private KeyDescriptor describe(KeyListing.Row row, boolean shown) {
        PropertySource<?> source =
                row.setting() == null ? null : row.setting().source().propertySource();
        return new KeyDescriptor(
                row.key(),
                row.type(),
                row.constraints(),
                row.required(),
                row.condition(),
                sanitizer.sanitize(new SanitizableData(null, row.key(), row.defaultValue()), shown),
                sanitizer.sanitize(new SanitizableData(source, row.key(), row.value()), shown),
                row.origin());
    }

    /** The endpoint's answer. */
    public record Descriptor(List<RecordDescriptor> records) implements OperationResponseBody {}

    /** One properties record. */
    public record RecordDescriptor(String prefix, String type, List<KeyDescriptor> keys) {}

    /** One key. Its condition names the variant that it belongs to, if any. */
    public record KeyDescriptor(
            String key,
            String type,
            List<String> constraints,
            boolean required,
            @Nullable String condition,
            @Nullable Object defaultValue,
            @Nullable Object value,
            @Nullable String origin) {}
}
