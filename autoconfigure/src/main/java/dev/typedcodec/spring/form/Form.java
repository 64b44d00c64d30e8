package dev.typedcodec.spring.form;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.format.query.QueryFormat;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.spring.internal.web.DeclaredTypes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;

/** The fields and files of one form, as the web stack decoded them. */
final class Form {
    private final List<Node.Entry> entries = new ArrayList<>();
    private long size;

    void addField(String name, String value) {
        size += name.length() + value.length();
        entries.add(new Node.Entry(name, QueryFormat.text(value)));
    }

    /** A file is not counted against the size limit, since it is not held in memory and has limits of its own. */
    void addFile(String name, Object file) {
        entries.add(new Node.Entry(name, ValueNode.given(file, MisplacedFile::new)));
    }

    /** The value, or {@code null} if the parameter is optional and the form is empty. */
    @Nullable
    Object read(MethodParameter parameter, Binding binding) {
        if (entries.isEmpty() && DeclaredTypes.isOptional(parameter)) {
            return null;
        }
        Limits limits = binding.engine().limits();
        if (size > limits.maxSize()) {
            throw OverLimit.size(limits).toException();
        }
        return binding.read(Binding.reporting(() -> QueryFormat.of(entries, limits)), Dialect.FORM);
    }

    /** The problem of a form that the web stack could not take apart. */
    static CodecException malformed() {
        return Rejection.fatal(Code.SYNTAX, "must be a well-formed form, within the server's limits", null)
                .toException();
    }

    /** A file as it looks to a member of any other type. */
    private static final class MisplacedFile implements Node {
        @Override
        public Kind kind() {
            return Kind.OBJECT;
        }

        @Override
        public Rejection mismatch(String expected) {
            return Rejection.of(Code.TYPE, "must be " + expected + ", not a file", null);
        }

        @Override
        public @Nullable Origin origin() {
            return null;
        }
    }
}
