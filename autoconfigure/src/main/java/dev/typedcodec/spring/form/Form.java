package dev.typedcodec.spring.form;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.query.QueryFormat;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.spring.internal.web.DeclaredTypes;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.StringUtils;

/** The fields and files of one form, as the web stack decoded them. */
final class Form {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private final List<Node.Entry> entries = new ArrayList<>();
    private long size;

    /** Spring puts the replacement character for bytes that it cannot decode, and keeps no other trace of them. */
    void addField(String name, String value) {
        if (value.indexOf(REPLACEMENT_CHARACTER) < 0) {
            addText(name, value);
        } else {
            addUnreadable(name);
        }
    }

    private void addText(String name, String value) {
        size += name.length() + value.length();
        if (name.indexOf(REPLACEMENT_CHARACTER) < 0) {
            entries.add(new Node.Entry(name, QueryFormat.text(value)));
        } else {
            addUnreadable(name);
        }
    }

    /** A field of a multipart form, which is text in this charset, or else in UTF-8. */
    void addField(String name, byte[] text, @Nullable Charset charset, Limits limits) {
        try {
            addText(name, Source.of(text, charset).text(limits));
        } catch (Rejection unreadable) {
            if (text.length > limits.maxSize()) {
                throw unreadable.toException();
            }
            addUnreadable(name);
        }
    }

    /** A field whose bytes are no text, which is a problem only if a member reads it. */
    private void addUnreadable(String name) {
        entries.add(new Node.Entry(
                name, FlawedNode.of(Code.SYNTAX, "must be text in the form's charset, by default UTF-8", null)));
    }

    /** A file is not counted against the size limit, since it is not held in memory and has limits of its own. */
    void addFile(String name, Object file) {
        entries.add(new Node.Entry(name, ValueNode.given(file, MisplacedFile::new)));
    }

    /** The value, or {@code null} if the parameter is optional and the form is empty. */
    @Nullable
    Object read(MethodParameter parameter, Binding binding) {
        Shape shape = binding.slot().wireShape();
        entries.removeIf(entry -> entry.key().startsWith("_") && !mayRead(shape, entry.key()));
        if (entries.isEmpty() && DeclaredTypes.isOptional(parameter)) {
            return null;
        }
        Limits limits = binding.engine().limits();
        if (size > limits.maxSize()) {
            throw OverLimit.size(limits).toException();
        }
        return binding.read(Binding.reporting(() -> QueryFormat.of(entries, limits)), Dialect.FORM);
    }

    /** Spring's own fields, such as {@code _csrf}, {@code _method} and the marker of a checkbox, are no unknown keys. */
    private static boolean mayRead(Shape shape, String field) {
        if (shape instanceof UnionShape union) {
            return union.tagging().wraps()
                    || field.equals(union.tagging().key())
                    || union.slots().stream().anyMatch(variant -> mayRead(variant.wireShape(), field));
        }
        return !(shape instanceof ObjectShape object)
                || object.rest() != null
                || object.members().stream()
                        .flatMap(member -> Stream.concat(Stream.of(member.key().name()), member.aliases().stream()))
                        .anyMatch(key -> key.startsWith("_") && StringUtils.startsWithIgnoreCase(field, key));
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
