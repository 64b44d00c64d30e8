package dev.typedcodec.benchmarks.model;

import com.alibaba.fastjson2.JSONWriter;
import com.alibaba.fastjson2.annotation.JSONType;
import com.dslplatform.json.CompiledJson;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import io.avaje.jsonb.Json;
import java.math.BigDecimal;
import java.util.List;

/** A sealed type, with the tag and the names that typed-codec would give it unasked. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JSONType(
        typeKey = "type",
        seeAlso = {Event.Click.class, Event.Purchase.class, Event.Review.class})
@CompiledJson(discriminator = "type")
@Json(typeProperty = "type")
@Json.SubType(type = Event.Click.class, name = "click")
@Json.SubType(type = Event.Purchase.class, name = "purchase")
@Json.SubType(type = Event.Review.class, name = "review")
public sealed interface Event {

    @JsonTypeName("click")
    @JSONType(typeKey = "type", typeName = "click", serializeFeatures = JSONWriter.Feature.WriteClassName)
    @CompiledJson(name = "click")
    record Click(long at, String user, String page, int x, int y) implements Event {}

    @JsonTypeName("purchase")
    @JSONType(typeKey = "type", typeName = "purchase", serializeFeatures = JSONWriter.Feature.WriteClassName)
    @CompiledJson(name = "purchase")
    record Purchase(long at, String user, String sku, int quantity, BigDecimal total) implements Event {}

    @JsonTypeName("review")
    @JSONType(typeKey = "type", typeName = "review", serializeFeatures = JSONWriter.Feature.WriteClassName)
    @CompiledJson(name = "review")
    record Review(long at, String user, int stars, List<String> topics) implements Event {}
}
