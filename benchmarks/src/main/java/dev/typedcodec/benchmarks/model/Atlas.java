package dev.typedcodec.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import java.util.List;
import java.util.Map;

/** canada.json: GeoJSON, nearly all of it doubles with 17 digits. */
@Json
@CompiledJson
public record Atlas(String type, List<Feature> features) {

    @Json
    @CompiledJson
    public record Feature(String type, Map<String, String> properties, Geometry geometry) {}

    @Json
    @CompiledJson
    public record Geometry(String type, double[][][] coordinates) {}
}
