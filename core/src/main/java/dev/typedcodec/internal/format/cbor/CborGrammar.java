package dev.typedcodec.internal.format.cbor;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.format.Utf8;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Checks a whole document before it is parsed, without making values or recursing. Jackson's parser alone would take
 * bad UTF-8 and overflowing lengths, recurse into nested decimals, and expand string references without bound.
 */
final class CborGrammar {

    private static final int NEGATIVE = 1;
    private static final int BYTES = 2;
    private static final int TEXT = 3;
    private static final int ARRAY = 4;
    private static final int MAP = 5;
    private static final int TAG = 6;
    private static final int SIMPLE = 7;

    private static final int INDEFINITE = 31;
    private static final byte BREAK = (byte) 0xFF;

    private static final int TAG_POSITIVE_BIGNUM = 2;
    private static final int TAG_NEGATIVE_BIGNUM = 3;
    private static final int TAG_DECIMAL = 4;
    private static final int TAG_BIGFLOAT = 5;
    private static final int TAG_STRING_REFERENCE = 25;

    private final byte[] bytes;
    private final String name;
    private final Limits limits;
    private final Deque<Container> open = new ArrayDeque<>();
    private int position;

    // The head that was last read.
    private int start;
    private int major;
    private int info;
    private long argument;

    CborGrammar(byte[] bytes, String name, Limits limits) {
        this.bytes = bytes;
        this.name = name;
        this.limits = limits;
    }

    static Rejection fault(String name, long offset, String cause) {
        return Rejection.fatal(Code.SYNTAX, "invalid CBOR at offset " + offset + ": " + cause, origin(name));
    }

    void checkDocument() {
        require(bytes.length > 0, "the input is empty");
        item(false);
        while (!open.isEmpty()) {
            Container container = open.element();
            boolean keyIsDue = container.isMap && container.seen % 2 == 0;
            if (container.size < 0 ? (keyIsDue || !container.isMap) && takeBreak() : container.seen == container.size) {
                open.pop();
            } else {
                container.seen++;
                item(keyIsDue);
            }
        }
        start = position;
        require(position == bytes.length, "there are more bytes after the document");
    }

    private void item(boolean isKey) {
        head();
        // A tag that only describes its content, such as a date's, leaves that content to the declared type.
        while (major == TAG && !isNumberTag()) {
            require(argument != TAG_STRING_REFERENCE, "string references are not supported");
            require(argument >= 0 && argument <= Integer.MAX_VALUE, "the tag is too large");
            head();
        }
        require(!isKey || major == TEXT || (major <= NEGATIVE && argument >= 0), "a key must be text or an integer");
        switch (major) {
            case BYTES, TEXT -> string();
            case ARRAY, MAP -> enter();
            case TAG -> taggedNumber();
            case SIMPLE -> require(info >= 20 && info != 24, "the only simple values are true, false and null");
            default -> {
                // An integer is all head.
            }
        }
    }

    private boolean isNumberTag() {
        return argument >= TAG_POSITIVE_BIGNUM && argument <= TAG_BIGFLOAT;
    }

    private void taggedNumber() {
        require(argument != TAG_BIGFLOAT, "bigfloats are not supported");
        if (argument == TAG_DECIMAL) {
            String shape = "a decimal must be an array of an exponent and a mantissa";
            head();
            require(major == ARRAY && argument == 2, shape);
            head();
            require(major <= NEGATIVE, shape);
            if (argument < 0 || argument >= Integer.MAX_VALUE) {
                throw OverLimit.number(limits, origin(name));
            }
            head();
            if (major <= NEGATIVE) {
                return;
            }
            require(major == TAG && (argument == TAG_POSITIVE_BIGNUM || argument == TAG_NEGATIVE_BIGNUM), shape);
        }
        boolean negative = argument == TAG_NEGATIVE_BIGNUM;
        head();
        require(major == BYTES, "a big integer must be a string of bytes");
        int length = string();
        // This spells -1, which Jackson would read as 0.
        require(length > 0 || !negative, "a negative big integer must not be empty");
        if (length > limits.maxNumberLength()) {
            throw OverLimit.number(limits, origin(name));
        }
    }

    private void enter() {
        if (open.size() >= limits.maxDepth()) {
            throw OverLimit.depth(limits, origin(name));
        }
        boolean isMap = major == MAP;
        open.push(new Container(isMap, info == INDEFINITE ? -1 : (isMap ? 2L : 1L) * available(argument)));
    }

    /** Passes over a string of bytes or of text, and gives its length. */
    private int string() {
        if (info != INDEFINITE) {
            return chunk();
        }
        int kind = major;
        int length = 0;
        while (!takeBreak()) {
            head();
            require(major == kind && info != INDEFINITE, "each chunk must be of its string's kind");
            length += chunk();
        }
        return length;
    }

    private int chunk() {
        int length = available(argument);
        int end = position + length;
        while (major == TEXT && position < end) {
            if (bytes[position] >= 0) {
                position++;
            } else {
                int point = Utf8.wideCharacterAt(bytes, position);
                position += Utf8.width(point);
                require(point != Utf8.MALFORMED && position <= end, "the text is not UTF-8");
            }
        }
        position = end;
        return length;
    }

    private void head() {
        start = position;
        available(1);
        major = (bytes[position] & 0xFF) >> 5;
        info = bytes[position++] & 0x1F;
        require(info < 28 || (info == INDEFINITE && major >= BYTES && major <= MAP), "no item starts with this byte");
        argument = info;
        if (info >= 24 && info < 28) {
            argument = 0;
            for (int left = available(1 << (info - 24)); left > 0; left--) {
                argument = argument << Byte.SIZE | (bytes[position++] & 0xFF);
            }
        }
    }

    private boolean takeBreak() {
        boolean found = position < bytes.length && bytes[position] == BREAK;
        position += found ? 1 : 0;
        return found;
    }

    private int available(long count) {
        require(count >= 0 && count <= bytes.length - position, "the input ends before the document is complete");
        return (int) count;
    }

    private void require(boolean sound, String cause) {
        if (!sound) {
            throw fault(name, start, cause);
        }
    }

    private static @Nullable Origin origin(String name) {
        return name.isEmpty() ? null : Origin.of(name);
    }

    /** An array or a map, whose size counts keys and values alike, and is negative if a break ends it. */
    private static final class Container {
        final boolean isMap;
        final long size;
        long seen;

        Container(boolean isMap, long size) {
            this.isMap = isMap;
            this.size = size;
        }
    }
}
