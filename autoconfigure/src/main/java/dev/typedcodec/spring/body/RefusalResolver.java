package dev.typedcodec.spring.body;

import dev.typedcodec.internal.overlay.PatchException;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.web.Refusals;
import dev.typedcodec.spring.internal.web.UnspellableResponseException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.log.LogMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.ErrorResponse;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers a refused request by RFC 9457, unless the application has a handler that is meant for it. */
final class RefusalResolver implements HandlerExceptionResolver {

    private static final Log LOG = LogFactory.getLog(RefusalResolver.class);

    private final Refusals refusals;
    private final @Nullable ApplicationHandlers handlers;
    private final Limits limits;

    RefusalResolver(Refusals refusals, @Nullable ApplicationHandlers handlers, Limits limits) {
        this.refusals = refusals;
        this.handlers = handlers;
        this.limits = limits;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception thrown) {
        if (thrown instanceof UnspellableResponseException unspellable && !response.isCommitted()) {
            try {
                answer(unspellable, response);
            } catch (IOException e) {
                LOG.debug("The caller has gone", e);
            }
            return new ModelAndView();
        }
        Exception meant = unwrapped(thrown) instanceof PatchException patch
                ? refusals.refuse(InvalidRequestException.Part.BODY, patch)
                : thrown;
        if (!(meant instanceof InvalidRequestException refusal) || response.isCommitted()) {
            return null;
        }
        LOG.debug(LogMessage.of(refusal::getMessage));
        ModelAndView handled = handlers == null ? null : handlers.handle(request, response, handler, refusal);
        try {
            if (handled == null) {
                answer(refusal, response);
            }
            if (refusal.getStatusCode().isSameCodeAs(HttpStatus.CONTENT_TOO_LARGE) && response.isCommitted()) {
                discardRest(request);
            }
        } catch (IOException e) {
            LOG.debug("The caller of a refused request has gone", e);
        }
        return handled != null ? handled : new ModelAndView();
    }

    /** A patch may be applied on another thread. An exception of the application's own is left to its handlers. */
    private static Throwable unwrapped(Throwable thrown) {
        boolean carrier = thrown instanceof CompletionException || thrown instanceof ExecutionException;
        return carrier && thrown.getCause() != null ? thrown.getCause() : thrown;
    }

    private static void answer(ErrorResponse refusal, HttpServletResponse response) throws IOException {
        byte[] json = Refusals.toJson(refusal);
        response.setStatus(refusal.getStatusCode().value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(json.length);
        response.getOutputStream().write(json);
        response.flushBuffer();
    }

    /**
     * Many clients read the answer only once they have sent all, and see a reset in its place if the server hangs up
     * before that. The answer is out by now, and a body that is far too large is still cut off.
     */
    private void discardRest(HttpServletRequest request) throws IOException {
        InputStream body;
        try {
            body = request.getInputStream();
        } catch (IllegalStateException readAsText) {
            return;
        }
        byte[] scrap = new byte[8192];
        long patience = Math.max(limits.maxSize(), Limits.standard().maxSize());
        long discarded = 0;
        for (int count = 0; count >= 0 && discarded / 2 < patience; count = body.read(scrap)) {
            discarded += count;
        }
    }
}
