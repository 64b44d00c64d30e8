package dev.typedcodec.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import java.util.List;

/** Events of mixed kinds. */
@Json
@CompiledJson
public record Journal(List<Event> events) {}
