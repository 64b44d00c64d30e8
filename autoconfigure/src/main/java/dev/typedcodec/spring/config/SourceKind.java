package dev.typedcodec.spring.config;

import java.util.Set;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.support.ResourcePropertySource;

/** The kinds of property source, which differ in what an index and an unknown key mean. */
enum SourceKind {
    ARGUMENTS,
    SYSTEM_PROPERTIES,
    VARIABLES,
    /** A file, a JSON document or a test's properties: what is there was written for this application. */
    DOCUMENT,
    /** Such as a store of secrets, which may serve others too. */
    OTHER;

    static final String JSON = "spring.application.json";

    private static final Set<String> DOCUMENTS = Set.of(JSON, "defaultProperties", "Inlined Test Properties", "test");

    static SourceKind of(PropertySource<?> source) {
        String name = source.getName();
        if (source instanceof CommandLinePropertySource<?>
                || name.equals(CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME)) {
            return ARGUMENTS;
        }
        if (source instanceof SystemEnvironmentPropertySource) {
            return VARIABLES;
        }
        if (name.equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME)) {
            return SYSTEM_PROPERTIES;
        }
        boolean file = source instanceof OriginTrackedMapPropertySource
                || source instanceof ResourcePropertySource
                || source instanceof ConfigTreePropertySource
                || name.startsWith("Config resource ");
        return file || DOCUMENTS.contains(name) ? DOCUMENT : OTHER;
    }

    boolean refusesUnknownKeys() {
        return this == ARGUMENTS || this == DOCUMENT;
    }

    boolean restartsList(boolean ofScalars) {
        return this == DOCUMENT || this == OTHER || (this == VARIABLES && ofScalars);
    }
}
