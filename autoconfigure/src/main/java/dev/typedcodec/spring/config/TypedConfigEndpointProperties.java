package dev.typedcodec.spring.config;

import java.util.Set;
import org.springframework.boot.actuate.endpoint.Show;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties of the {@code typedconfig} endpoint.
 *
 * @param showValues When to show unsanitized values.
 * @param roles Roles of which a user needs one to be shown values. When empty, any authenticated user is.
 */
@ConfigurationProperties("management.endpoint.typedconfig")
record TypedConfigEndpointProperties(
        @DefaultValue("never") Show showValues,
        @DefaultValue Set<String> roles) {}
