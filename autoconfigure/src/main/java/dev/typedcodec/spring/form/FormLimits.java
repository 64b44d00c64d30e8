package dev.typedcodec.spring.form;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

/**
 * What the server allows a URL-encoded form in a POST, so that we can ask the same of any other method.
 *
 * @param size in bytes, and never more than our own limit
 */
record FormLimits(int size, int fields, Limits ours) {

    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    private static final DataSize TOMCATS_SIZE = DataSize.ofMegabytes(2);
    private static final int TOMCATS_FIELDS = 1000;

    static FormLimits of(Environment environment, Limits ours) {
        Binder binder = Binder.get(environment);
        long size = binder.bind("server.tomcat.max-http-form-post-size", DataSize.class)
                .orElseGet(() -> binder.bind("server.jetty.max-http-form-post-size", DataSize.class)
                        .orElse(TOMCATS_SIZE))
                .toBytes();
        int fields = binder.bind("server.tomcat.max-parameter-count", Integer.class)
                .orElseGet(() ->
                        binder.bind("server.jetty.max-form-keys", Integer.class).orElse(TOMCATS_FIELDS));
        long most = Math.min(ours.maxSize(), LARGEST_ARRAY);
        return new FormLimits(
                (int) (size < 0 ? most : Math.min(size, most)), fields < 0 ? Integer.MAX_VALUE : fields, ours);
    }

    /** The problem of a form that has more than {@link #size} bytes. */
    CodecException tooLarge() {
        return (size == ours.maxSize() ? OverLimit.size(ours) : OverLimit.sizeOfServer()).toException();
    }
}
