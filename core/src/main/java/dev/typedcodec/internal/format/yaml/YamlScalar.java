package dev.typedcodec.internal.format.yaml;

import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A scalar as it was typed. Only where no type is declared does YAML 1.2's core schema say what a plain one is. */
record YamlScalar(String text, boolean plain, YamlSource source, int line, int column) implements Node {

    private static final Pattern DECIMAL =
            Pattern.compile("([+-]?+)(?=\\.?\\d)0*+(\\d*+)(\\.\\d*+)?+([eE][+-]?+\\d++)?+");
    private static final Pattern OTHER_BASE = Pattern.compile("0x\\p{XDigit}++|0o[0-7]++");

    @Override
    public Kind kind() {
        return switch (plain && text.length() <= "null".length() ? text : "text") {
            case "", "~", "null", "Null", "NULL" -> Kind.NULL;
            default -> Kind.TEXT;
        };
    }

    @Override
    public Node resolved() {
        if (kind() == Kind.NULL) {
            return ScalarNode.ofNull(origin());
        }
        if (!plain) {
            return as(Kind.STRING, text);
        }
        return switch (text) {
            case "true", "True", "TRUE" -> as(Kind.BOOLEAN, "true");
            case "false", "False", "FALSE" -> as(Kind.BOOLEAN, "false");
            case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" -> as(Kind.STRING, "Infinity");
            case "-.inf", "-.Inf", "-.INF" -> as(Kind.STRING, "-Infinity");
            case ".nan", ".NaN", ".NAN" -> as(Kind.STRING, "NaN");
            default -> numberOrString();
        };
    }

    @Override
    public Node asNumber() {
        if (!plain || !(text.startsWith("0x") || text.startsWith("0o") || text.lastIndexOf('.', 1) >= 0)) {
            return this;
        }
        Node number = resolved();
        return number instanceof ScalarNode scalar ? as(Kind.TEXT, scalar.text()) : number;
    }

    @Override
    public @Nullable Origin origin() {
        return source.origin(line, column);
    }

    private Node numberOrString() {
        Matcher decimal = DECIMAL.matcher(text);
        boolean isDecimal = decimal.matches();
        if (!isDecimal && !OTHER_BASE.matcher(text).matches()) {
            return as(Kind.STRING, text);
        }
        if (text.length() > source.limits().maxNumberLength()) {
            return new FlawedNode(OverLimit.number(source.limits(), origin()), origin());
        }
        if (!isDecimal) {
            return as(Kind.NUMBER, new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8).toString());
        }
        String sign = decimal.group(1).equals("-") ? "-" : "";
        String whole = decimal.group(2).isEmpty() ? "0" : decimal.group(2);
        String fraction = Objects.requireNonNullElse(decimal.group(3), "");
        String exponent = Objects.requireNonNullElse(decimal.group(4), "");
        return as(Kind.NUMBER, sign + whole + (fraction.equals(".") ? ".0" : fraction) + exponent);
    }

    private Node as(Kind kind, String spelling) {
        return new ScalarNode(kind, spelling, this::origin);
    }
}
