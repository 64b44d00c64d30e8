package dev.typedcodec.spring.internal.converter;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException.Part;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.Refusals;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.web.client.RestClientException;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;

/** What differs between reading a request and reading a response. */
sealed interface Side {

    Limits limits(HttpCodecs codecs);

    RuntimeException refuse(CodecException problems, HttpInputMessage message);

    /** Tells of problems that {@code typed-codec.report-only} lets pass. */
    void report(Binding binding, CodecException problems);

    /** For a body in a format in which we cannot check it. */
    RuntimeException unsupported(HttpInputMessage message);

    record Server(Refusals refusals) implements Side {

        @Override
        public Limits limits(HttpCodecs codecs) {
            return codecs.engine().limits();
        }

        @Override
        public RuntimeException refuse(CodecException problems, HttpInputMessage message) {
            return refusals.refuse(Part.BODY, problems);
        }

        @Override
        public void report(Binding binding, CodecException problems) {
            refusals.report(Part.BODY, binding, problems);
        }

        @Override
        public RuntimeException unsupported(HttpInputMessage message) {
            return new UnsupportedMediaTypeStatusException(
                    message.getHeaders().getContentType(), List.of(MediaType.APPLICATION_JSON));
        }
    }

    record Client() implements Side {

        private static final Log LOG = LogFactory.getLog(TypedConverters.class);

        @Override
        public Limits limits(HttpCodecs codecs) {
            Limits limits = codecs.engine().limits();
            return codecs.isSizeLimitSet() ? limits : limits.withMaxSize(Long.MAX_VALUE);
        }

        @Override
        public RuntimeException refuse(CodecException problems, HttpInputMessage message) {
            // A controller's handler of unreadable messages would take one for its caller's, even as a cause.
            return new RestClientException("The response body has " + problems.getMessage(), problems);
        }

        @Override
        public void report(Binding binding, CodecException problems) {
            LOG.warn("Would refuse a response for " + binding.slot() + ": " + problems.problems());
        }

        @Override
        public RuntimeException unsupported(HttpInputMessage message) {
            return new RestClientException("The response body is in a format that is not switched on");
        }
    }
}
