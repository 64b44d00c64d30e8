package dev.typedcodec.spring.config;

import org.springframework.boot.actuate.endpoint.SecurityContext;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.web.annotation.EndpointWebExtension;

/** Over HTTP, whether values are shown may depend on who asks. */
@EndpointWebExtension(endpoint = TypedConfigEndpoint.class)
final class TypedConfigWebExtension {

    private final TypedConfigEndpoint endpoint;
    private final TypedConfigEndpointProperties properties;

    TypedConfigWebExtension(TypedConfigEndpoint endpoint, TypedConfigEndpointProperties properties) {
        this.endpoint = endpoint;
        this.properties = properties;
    }

    @ReadOperation
    TypedConfigEndpoint.Descriptor keys(SecurityContext securityContext) {
        return endpoint.keys(properties.showValues().isShown(securityContext, properties.roles()));
    }
}
