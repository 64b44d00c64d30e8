package dev.typedcodec.internal.format.json;

import static dev.typedcodec.internal.format.json.Lexemes.byteAt;
import static dev.typedcodec.internal.format.json.Lexemes.endOfSpace;

import dev.typedcodec.internal.bind.shortcut.ShortcutInput;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.internal.format.Positions;
import dev.typedcodec.internal.format.Words;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import java.math.BigDecimal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON in place from UTF-8. Whenever a value is due, the position is on its first byte. Each read answers only the
 * plain case itself, and leaves all else, unconsumed, to the rules in {@link Input}.
 */
final class JsonInput extends ShortcutInput implements ValueCount.Keeper {

    private static final int LEFT = -1;

    private final JsonDocument document;
    private final byte[] bytes;
    private final StringReader strings;
    private final NumberReader numbers;
    private final int maxDepth;
    private @Nullable TagFinder tags;
    private @Nullable ValueCount patches;

    private int position;
    private int depth;

    /** The start of the value at hand, or the bracket that was just left. */
    private int origin;

    private boolean justEntered;
    private String unknownKey = "";

    JsonInput(JsonDocument document) {
        this.document = document;
        this.bytes = document.bytes;
        this.strings = new StringReader(document);
        this.numbers = new NumberReader(bytes, document.limits.maxNumberLength());
        this.maxDepth = document.limits.maxDepth();
        moveToValue(endOfSpace(bytes, 0));
    }

    /** Whether one whole value has been read, and nothing follows it. */
    boolean isFinished() {
        return depth == 0 && position > origin && endOfSpace(bytes, position) == bytes.length;
    }

    @Override
    public Kind peek() {
        return switch (byteAt(bytes, position)) {
            case '{' -> Kind.OBJECT;
            case '[' -> Kind.LIST;
            case '"' -> Kind.STRING;
            case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> Kind.NUMBER;
            case 't', 'f' -> Kind.BOOLEAN;
            case 'n' -> Kind.NULL;
            default -> throw document.fault();
        };
    }

    @Override
    public void beginObject() {
        enter('{', "an object");
    }

    @Override
    public void beginObject(Keys keys) {
        enter('{', "an object");
    }

    @Override
    public @Nullable String nextKey() {
        int at = nextPart('}');
        return at == LEFT ? null : readKey(at);
    }

    @Override
    public int nextKey(Keys keys, int expected) {
        // Compact text with the keys in order is all that is done here, so that this much is always inlined.
        int at = position;
        int b = byteAt(bytes, at);
        if (b == '}') {
            leave(at);
            return Keys.END;
        }
        KeyBytes key = KeyTable.of(keys).get(expected);
        if (key != null && b == (justEntered ? '"' : ',')) {
            int quote = justEntered ? at : at + 1;
            if (key.isWithColonAt(bytes, quote) && byteAt(bytes, quote + key.length) > ' ') {
                justEntered = false;
                moveToValue(quote + key.length);
                return expected;
            }
        }
        return findKey(keys, key, expected);
    }

    private int findKey(Keys keys, @Nullable KeyBytes key, int expected) {
        int at = nextPart('}');
        if (at == LEFT) {
            return Keys.END;
        }
        if (key == null || !key.isWithColonAt(bytes, at)) {
            return lookUpKey(keys, at);
        }
        // Indented text has one space here, which is not worth a scan.
        int value = at + key.length;
        moveToValue(endOfSpace(bytes, byteAt(bytes, value) == ' ' ? value + 1 : value));
        return expected;
    }

    @Override
    public String unknownKey() {
        return unknownKey;
    }

    @Override
    public void beginList() {
        enter('[', "a list");
    }

    @Override
    public boolean nextElement() {
        int at = nextPart(']');
        if (at == LEFT) {
            return false;
        }
        moveToValue(at);
        return true;
    }

    @Override
    public String readText() {
        if (isAt('"')) {
            return readString();
        }
        int start = position;
        position = document.grammar().endOfScalar(start);
        return StringReader.ascii(bytes, start, position);
    }

    @Override
    public boolean readNull() {
        if (!isAt('n') || (int) Words.at(bytes, position) != Lexemes.NULL) {
            return false;
        }
        position += 4;
        return true;
    }

    @Override
    public boolean readBoolean() {
        long word = Words.at(bytes, position);
        boolean value = (int) word == Lexemes.TRUE;
        if (!value && (word & Lexemes.FIVE_BYTES) != Lexemes.FALSE) {
            return super.readBoolean();
        }
        position += value ? 4 : 5;
        return value;
    }

    @Override
    public String readString() {
        if (!isAt('"')) {
            return super.readString();
        }
        String value = strings.read(position);
        position = strings.end;
        return value;
    }

    @Override
    protected CharSequence readChars() {
        if (!isAt('"')) {
            return super.readString();
        }
        CharSequence value = strings.view(position);
        position = strings.end;
        return value;
    }

    @Override
    protected int readName(Keys names) {
        KeyTable table = KeyTable.of(names);
        int index = isAt('"') ? table.indexAt(bytes, position) : Keys.UNKNOWN;
        if (index >= 0) {
            position = table.endOf(index, position);
        }
        return index;
    }

    @Override
    public long readLong(long min, long max) {
        long value = numbers.whole(position);
        if (value == NumberReader.NOT_PLAIN || value < min || value > max) {
            return super.readLong(min, max);
        }
        position = numbers.end;
        return value;
    }

    @Override
    public double readDouble() {
        double value = numbers.nearestDouble(position);
        if (!Double.isFinite(value)) {
            return super.readDouble();
        }
        position = numbers.end;
        return value;
    }

    @Override
    public float readFloat() {
        float value = numbers.nearestFloat(position);
        if (!Float.isFinite(value)) {
            return super.readFloat();
        }
        position = numbers.end;
        return value;
    }

    @Override
    public BigDecimal readBigDecimal() {
        BigDecimal value = numbers.decimal(position);
        if (value == null) {
            return super.readBigDecimal();
        }
        position = numbers.end;
        return value;
    }

    @Override
    public void skip() {
        position = document.grammar().endOfValue(position, depth);
    }

    @Override
    protected int peekTag(Key tag, Keys names) {
        if (tags == null) {
            tags = new TagFinder(document);
        }
        return isAt('{') ? tags.find(position, depth, KeyBytes.of(tag), KeyTable.of(names)) : Keys.UNKNOWN;
    }

    @Override
    public Origin origin() {
        return document.positions().at(origin);
    }

    @Override
    public Supplier<@Nullable Origin> bookmark() {
        Positions positions = document.positions();
        int offset = origin;
        return () -> positions.at(offset);
    }

    @Override
    public Limits limits() {
        return document.limits;
    }

    @Override
    public ValueCount patches() {
        if (patches == null) {
            patches = ValueCount.ofOverlay(limits());
        }
        return patches;
    }

    private boolean isAt(char first) {
        return byteAt(bytes, position) == first;
    }

    private void moveToValue(int at) {
        position = at;
        origin = at;
    }

    private void enter(char bracket, String expected) {
        if (!isAt(bracket)) {
            throw mismatch(expected);
        }
        if (++depth > maxDepth) {
            throw document.fault();
        }
        position++;
        justEntered = true;
    }

    /** Where the next key or element starts; or {@link #LEFT}, having passed the closing bracket. */
    private int nextPart(char closer) {
        int at = endOfSpace(bytes, position);
        int b = byteAt(bytes, at);
        boolean first = justEntered;
        justEntered = false;
        if (b == closer) {
            leave(at);
            return LEFT;
        }
        if (first) {
            return at;
        }
        if (b != ',') {
            throw document.fault();
        }
        return endOfSpace(bytes, at + 1);
    }

    private void leave(int bracket) {
        justEntered = false;
        origin = bracket;
        position = bracket + 1;
        depth--;
    }

    private int lookUpKey(Keys keys, int at) {
        KeyTable table = KeyTable.of(keys);
        int index = table.indexAt(bytes, at);
        if (index == Keys.UNKNOWN) {
            // It may yet be an alias, or be spelt with escapes.
            unknownKey = readKey(at);
            return keys.indexOf(unknownKey);
        }
        passColon(table.endOf(index, at));
        return index;
    }

    private String readKey(int at) {
        if (byteAt(bytes, at) != '"') {
            throw document.fault();
        }
        String key = strings.read(at);
        passColon(strings.end);
        return key;
    }

    private void passColon(int endOfKey) {
        int colon = endOfSpace(bytes, endOfKey);
        if (byteAt(bytes, colon) != ':') {
            throw document.fault();
        }
        moveToValue(endOfSpace(bytes, colon + 1));
    }
}
