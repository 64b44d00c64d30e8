package dev.typedcodec.spring.internal.web;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.ForeignShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Shapes;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.internal.host.Ownership;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.method.HandlerMethod;

/** Works out at start-up every type that handlers take or give, and says what was taken. */
public final class HandlerCheck {

    private static final Log LOG = LogFactory.getLog(HandlerCheck.class);

    private final HttpCodecs codecs;
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final Map<String, String> taken = new TreeMap<>();
    private final Map<String, String> left = new TreeMap<>();

    private HandlerCheck(HttpCodecs codecs) {
        this.codecs = codecs;
    }

    /** Throws one {@link DefinitionException} with the mistakes of all the types, unless they are only to be reported. */
    public static void run(HttpCodecs codecs, Collection<HandlerMethod> handlers) {
        HandlerCheck check = new HandlerCheck(codecs);
        handlers.stream().sorted(Comparator.comparing(HandlerMethod::toString)).forEach(check::visit);
        if (!check.mistakes.isEmpty()) {
            DefinitionException mistaken = new DefinitionException(List.copyOf(check.mistakes));
            if (!codecs.properties().reportOnly()) {
                throw mistaken;
            }
            LOG.warn("Without typed-codec.report-only, the start would fail for " + mistaken.getMessage());
        }
        check.log();
    }

    private void visit(HandlerMethod handler) {
        for (MethodParameter parameter : handler.getMethodParameters()) {
            if (parameter.hasParameterAnnotation(RequestBody.class)
                    || parameter.hasParameterAnnotation(RequestPart.class)
                    || parameter.hasParameterAnnotation(QueryParams.class)
                    || HttpEntity.class.isAssignableFrom(parameter.getParameterType())) {
                visit(parameter);
            }
        }
        MethodParameter returned = handler.getReturnType();
        if (handler.isVoid()) {
            return;
        }
        if (handler.hasMethodAnnotation(ResponseBody.class)
                || AnnotatedElementUtils.hasAnnotation(handler.getBeanType(), ResponseBody.class)
                || HttpEntity.class.isAssignableFrom(returned.getParameterType())) {
            visit(returned);
        }
    }

    private void visit(MethodParameter parameter) {
        try {
            if (parameter.hasParameterAnnotation(QueryParams.class)) {
                requireKeys(parameter);
            }
            Binding binding = parameter.getParameterIndex() < 0 ? codecs.writing(parameter) : codecs.reading(parameter);
            if (binding != null) {
                note(binding);
                return;
            }
            TypeUse type = DeclaredTypes.of(parameter);
            Ownership ownership = codecs.host().ownership();
            left.put(type.toType().getTypeName(), ownership.whyNot(type));
            ownership.inside(type).ours().forEach(inner -> note(codecs.engine().bind(inner)));
        } catch (DefinitionException e) {
            mistakes.addAll(e.mistakes());
        }
    }

    private void requireKeys(MethodParameter query) {
        Slot slot = codecs.binding(query).slot();
        Shape shape = slot.wireShape();
        if (shape instanceof ForeignShape || shape instanceof ScalarShape || shape instanceof EnumShape) {
            mistakes.add(query.getContainingClass().getSimpleName() + "."
                    + query.getExecutable().getName()
                    + ": @QueryParams needs a record, a sealed type, a map or a class marked @Typed, but has " + slot);
        }
    }

    private void note(Binding binding) {
        for (Slot slot : Shapes.reachable(binding.slot())) {
            Class<?> type = slot.type().raw();
            if (slot.shape() instanceof ObjectShape || slot.shape() instanceof UnionShape) {
                taken.put(type.getTypeName(), codecs.host().ownership().why(type));
            } else if (slot.shape() instanceof ForeignShape) {
                left.put(type.getTypeName(), codecs.host().ownership().whyNot(slot.type()));
            }
        }
    }

    private void log() {
        LOG.info("typed-codec " + (codecs.properties().reportOnly() ? "only reports on " : "takes ") + taken.size()
                + (taken.size() == 1 ? " type" : " types") + " that controllers use, from the packages "
                + codecs.packages() + "; all others stay with Jackson");
        if (LOG.isDebugEnabled()) {
            taken.forEach((type, why) -> LOG.debug("Taken: " + type + ", " + why));
            left.forEach((type, why) -> LOG.debug("Not taken: " + type + ", " + why));
        }
    }
}
