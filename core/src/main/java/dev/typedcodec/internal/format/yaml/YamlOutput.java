package dev.typedcodec.internal.format.yaml;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Output;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes YAML in block style, indented by two spaces. */
final class YamlOutput implements Output {

    private final StringBuilder yaml = new StringBuilder();
    private final Limits limits;

    /** For each open container, whether it is a list. */
    private final Deque<Boolean> open = new ArrayDeque<>();

    private boolean empty;

    /** Whether a key and its colon were written last, so that a container's first part needs a new line. */
    private boolean afterKey;

    YamlOutput(Limits limits) {
        this.limits = limits;
    }

    String document() {
        return yaml + "\n";
    }

    @Override
    public void beginObject() {
        begin(false);
    }

    @Override
    public void key(String name) {
        startPart();
        String spelling = YamlSpelling.string(name);
        if (YamlSpelling.isLongKey(spelling)) {
            yaml.append("? ").append(spelling);
            newLine();
        } else {
            yaml.append(spelling);
        }
        yaml.append(':');
        afterKey = true;
    }

    @Override
    public void endObject() {
        end("{}");
    }

    @Override
    public void beginList() {
        begin(true);
    }

    @Override
    public void endList() {
        end("[]");
    }

    @Override
    public void writeNull() {
        scalar("null");
    }

    @Override
    public void writeString(String value) {
        scalar(YamlSpelling.string(value));
    }

    @Override
    public void writeBoolean(boolean value) {
        scalar(Boolean.toString(value));
    }

    @Override
    public void writeNumber(String literal) {
        scalar(YamlSpelling.number(literal));
    }

    @Override
    public void writeDouble(double value) {
        if (Double.isFinite(value)) {
            Output.super.writeDouble(value);
        } else if (Double.isNaN(value)) {
            scalar(".nan");
        } else {
            scalar(value < 0 ? "-.inf" : ".inf");
        }
    }

    private void begin(boolean list) {
        if (open.size() >= limits.maxDepth()) {
            throw OverLimit.depth(limits, null);
        }
        startValue();
        open.push(list);
        empty = true;
    }

    private void end(String whenEmpty) {
        open.pop();
        if (empty) {
            inline(whenEmpty);
        }
        empty = false;
    }

    private void scalar(String spelling) {
        startValue();
        inline(spelling);
    }

    private void inline(String spelling) {
        yaml.append(afterKey ? " " : "").append(spelling);
        afterKey = false;
    }

    private void startValue() {
        if (Boolean.TRUE.equals(open.peek())) {
            startPart();
            yaml.append("- ");
        }
    }

    private void startPart() {
        if (afterKey || !empty) {
            newLine();
        }
        afterKey = false;
        empty = false;
    }

    private void newLine() {
        yaml.append('\n').append("  ".repeat(open.size() - 1));
    }
}
