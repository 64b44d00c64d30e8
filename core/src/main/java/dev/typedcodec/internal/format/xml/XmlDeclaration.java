package dev.typedcodec.internal.format.xml;

import dev.typedcodec.internal.format.Source;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Origin;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the charset that a document names for itself. */
final class XmlDeclaration {

    private static final int LONGEST = 256;
    private static final Pattern ENCODING =
            Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    private XmlDeclaration() {}

    static @Nullable Charset charsetOf(Source source, Limits limits) {
        Charset declared = source.declaredCharset();
        if (source.isText() || (declared != null && !declared.equals(StandardCharsets.UTF_8))) {
            return null;
        }
        byte[] bytes = source.bytes(limits);
        int length = Math.min(bytes.length, LONGEST);
        Matcher declaration = ENCODING.matcher(new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
        if (!declaration.lookingAt()) {
            return null;
        }
        if (!Charset.isSupported(declaration.group(1))) {
            throw XmlSyntax.malformed("the declared encoding is unknown", new Origin(source.name(), 1, 1));
        }
        Charset stated = Charset.forName(declaration.group(1));
        // Text that was saved as UTF-8 often still claims UTF-16, which its very declaration disproves.
        return new String(bytes, 0, length, stated).startsWith("<?xml") ? stated : null;
    }
}
