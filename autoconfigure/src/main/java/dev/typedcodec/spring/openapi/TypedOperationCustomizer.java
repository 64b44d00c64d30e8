package dev.typedcodec.spring.openapi;

import io.swagger.v3.oas.models.Operation;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;

/** Adds what only a handler's own declaration tells, before the application's customizers run. */
final class TypedOperationCustomizer implements GlobalOperationCustomizer, Ordered {

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        ApiDocument document = DocumentLifecycle.current();
        if (document != null) {
            new TypedOperation(document, operation, handler).complete();
        }
        return operation;
    }
}
