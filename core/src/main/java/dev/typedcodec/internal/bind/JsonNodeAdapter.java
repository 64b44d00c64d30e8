package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.scalar.NumberAdapter;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes Jackson's tree, with exact numbers. */
record JsonNodeAdapter(Class<?> type) implements Adapter<JsonNode> {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    @Override
    public JsonNode read(Input in) {
        JsonNode node = toNode(PlainValues.read(in));
        if (!type.isInstance(node)) {
            throw in.reject(
                    Code.TYPE,
                    type == ObjectNode.class
                            ? "must be an object"
                            : type == ArrayNode.class ? "must be a list" : "is of the wrong kind");
        }
        return node;
    }

    @Override
    public void write(Output out, JsonNode node) {
        if (node.isObject()) {
            out.beginObject();
            node.properties().forEach(entry -> {
                out.key(entry.getKey());
                write(out, entry.getValue());
            });
            out.endObject();
        } else if (node.isArray()) {
            out.beginList();
            node.forEach(element -> write(out, element));
            out.endList();
        } else if (node.isNumber()) {
            NumberAdapter.INSTANCE.write(out, node.numberValue());
        } else if (node.isBoolean()) {
            out.writeBoolean(node.booleanValue());
        } else if (node.isBinary()) {
            out.writeBytes(node.binaryValue());
        } else if (node.isString()) {
            out.writeString(node.stringValue());
        } else if (node.isPojo()) {
            write(out, JsonMapper.shared().readTree(node.toString()));
        } else {
            out.writeNull();
        }
    }

    private static JsonNode toNode(@Nullable Object plain) {
        if (plain instanceof Map<?, ?> map) {
            ObjectNode object = NODES.objectNode();
            map.forEach((key, value) -> object.set(String.valueOf(key), toNode(value)));
            return object;
        } else if (plain instanceof List<?> list) {
            ArrayNode array = NODES.arrayNode();
            list.forEach(element -> array.add(toNode(element)));
            return array;
        } else if (plain instanceof Integer number) {
            return NODES.numberNode(number);
        } else if (plain instanceof Long number) {
            return NODES.numberNode(number);
        } else if (plain instanceof BigInteger number) {
            return NODES.numberNode(number);
        } else if (plain instanceof BigDecimal number) {
            return DecimalNode.valueOf(number);
        } else if (plain instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        } else if (plain instanceof byte[] bytes) {
            return NODES.binaryNode(bytes);
        }
        return plain == null ? NODES.nullNode() : NODES.stringNode(plain.toString());
    }
}
