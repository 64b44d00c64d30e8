package dev.typedcodec.spi;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Pattern;

/** What each scalar accepts, in every format. No message quotes the input, so none can give a secret away. */
final class ScalarRules {

    private static final String WHOLE = "a whole number";
    private static final String NUMBER = "a number";
    private static final int DIGITS_THAT_FIT_A_LONG = 18;
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?+(?:\\d++(?:\\.\\d*+)?+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?+[\\d.]++,[\\d.,]++");
    private static final Pattern ZERO = Pattern.compile("[+-]?+[0.]++(?:[eE].*+)?+");

    private ScalarRules() {}

    static Rejection mismatch(Input in, String expected) {
        Kind kind = in.peek();
        Origin origin = in.origin();
        in.skip();
        if (kind == Kind.NULL) {
            return Rejection.of(Code.NULL, "must not be null", origin);
        }
        String found = switch (kind) {
            case OBJECT -> ", not an object";
            case LIST -> ", not a list";
            case STRING -> ", not a string";
            case NUMBER -> ", not a number";
            case BOOLEAN -> ", not a boolean";
            case BYTES -> ", not bytes";
            default -> "";
        };
        return Rejection.of(Code.TYPE, "must be " + expected + found, origin);
    }

    static String text(Input in, Kind wanted, String expected) {
        Kind kind = in.peek();
        if (kind != wanted && kind != Kind.TEXT) {
            throw in.mismatch(expected);
        }
        return in.readText();
    }

    static boolean bool(Input in) {
        return switch (text(in, Kind.BOOLEAN, "true or false").strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw in.reject(Code.TYPE, "must be true or false");
        };
    }

    static long whole(Input in, long min, long max) {
        String text = text(in, Kind.NUMBER, WHOLE);
        int sign;
        if (isShortInteger(text)) {
            long value = Long.parseLong(text);
            if (value >= min && value <= max) {
                return value;
            }
            sign = value < min ? -1 : 1;
        } else {
            BigDecimal value = wholeDecimal(in, text);
            if (value.compareTo(BigDecimal.valueOf(min)) >= 0 && value.compareTo(BigDecimal.valueOf(max)) <= 0) {
                return value.longValue();
            }
            sign = value.compareTo(BigDecimal.valueOf(min));
        }
        throw sign < 0
                ? in.reject(Code.TOO_SMALL, "must be greater than or equal to " + min)
                : in.reject(Code.TOO_LARGE, "must be less than or equal to " + max);
    }

    static double floating(Input in, boolean single) {
        String text;
        if (in.peek() == Kind.STRING) {
            text = in.readText();
            if (!isNonFinite(text)) {
                throw in.reject(Code.TYPE, "must be a number, not a string");
            }
        } else {
            text = text(in, Kind.NUMBER, NUMBER);
        }
        if (isNonFinite(text)) {
            return Double.parseDouble(text);
        }
        String literal = literal(in, text, NUMBER);
        double value = single ? Float.parseFloat(literal) : Double.parseDouble(literal);
        if (Double.isInfinite(value)) {
            String largest = single ? Float.toString(Float.MAX_VALUE) : Double.toString(Double.MAX_VALUE);
            throw value < 0
                    ? in.reject(Code.TOO_SMALL, "must be greater than or equal to -" + largest)
                    : in.reject(Code.TOO_LARGE, "must be less than or equal to " + largest);
        }
        return value;
    }

    static BigDecimal decimal(Input in) {
        return exact(in, literal(in, text(in, Kind.NUMBER, NUMBER), NUMBER));
    }

    static BigInteger bigInteger(Input in) {
        return wholeDecimal(in, text(in, Kind.NUMBER, WHOLE)).toBigInteger();
    }

    static byte[] bytes(Input in) {
        String text = in.peek() == Kind.BYTES ? in.readText() : text(in, Kind.STRING, "a string in Base64");
        // XML and YAML break long Base64 into lines.
        String joined = text.chars().anyMatch(c -> c <= ' ') ? text.strip().replaceAll("\\R[ \\t]*", "") : text;
        boolean urlSafe = joined.indexOf('-') >= 0 || joined.indexOf('_') >= 0;
        try {
            return (urlSafe ? Base64.getUrlDecoder() : Base64.getDecoder()).decode(joined);
        } catch (IllegalArgumentException e) {
            throw in.reject(Code.FORMAT, "must be in Base64");
        }
    }

    /** JSON has no literal for these, so they travel as strings, as they do with Jackson. */
    private static boolean isNonFinite(String text) {
        return text.equals("NaN") || text.equals("Infinity") || text.equals("-Infinity");
    }

    private static boolean isShortInteger(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        if (text.length() == start || text.length() - start > DIGITS_THAT_FIT_A_LONG) {
            return false;
        }
        for (int i = start; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static BigDecimal wholeDecimal(Input in, String text) {
        BigDecimal value = exact(in, literal(in, text, WHOLE));
        if (value.scale() > 0 && value.setScale(0, RoundingMode.DOWN).compareTo(value) != 0) {
            throw in.reject(Code.TYPE, "must be a whole number");
        }
        return value;
    }

    /** The JDK's parsers also take hexadecimal, suffixes and non-ASCII digits, which no caller means. */
    private static String literal(Input in, String text, String expected) {
        String literal = text.strip();
        if (literal.length() > in.limits().maxNumberLength()) {
            throw tooManyDigits(in);
        }
        if (!DECIMAL.matcher(literal).matches()) {
            String advice = WITH_COMMA.matcher(literal).matches()
                    ? ", without a comma" + (expected.equals(NUMBER) ? ": decimals follow a point, as in 1.5" : "")
                    : "";
            throw in.reject(Code.TYPE, "must be " + expected + advice);
        }
        return literal;
    }

    /** A short literal such as 1e999999999 stands for a number that would exhaust whatever computes with it. */
    private static BigDecimal exact(Input in, String literal) {
        int most = in.limits().maxNumberLength();
        try {
            BigDecimal value = new BigDecimal(literal);
            if ((long) value.precision() - value.scale() <= most && value.scale() <= most) {
                return value;
            }
        } catch (NumberFormatException exponentBeyondInt) {
            // Refused below, like any other exponent that is too large.
        }
        if (ZERO.matcher(literal).matches()) {
            return BigDecimal.ZERO;
        }
        throw tooManyDigits(in);
    }

    private static Rejection tooManyDigits(Input in) {
        return in.reject(
                Code.LIMIT, "must be a number of at most " + in.limits().maxNumberLength() + " digits");
    }
}
