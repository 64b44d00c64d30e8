package dev.typedcodec.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import java.util.List;

/** Mostly text, with escapes and several scripts. */
@Json
@CompiledJson
public record Feed(List<Article> articles) {

    @Json
    @CompiledJson
    public record Article(long id, String author, String title, String body, List<String> keywords) {}
}
