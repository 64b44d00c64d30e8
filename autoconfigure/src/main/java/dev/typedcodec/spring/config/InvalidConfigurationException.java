package dev.typedcodec.spring.config;

import java.io.Serial;
import java.util.List;

/** Stops the start. Its message is the report on all properties records. */
final class InvalidConfigurationException extends RuntimeException {

    @Serial
    private static final long serialVersionUID = 1L;

    InvalidConfigurationException(List<String> parts) {
        super(String.join("\n\n", parts));
    }
}
