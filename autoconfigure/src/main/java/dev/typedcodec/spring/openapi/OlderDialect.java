package dev.typedcodec.spring.openapi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Respells one schema's own keywords for OpenAPI 3.0, which is older than JSON Schema 2020-12. */
final class OlderDialect {

    private static final Map<String, String> NULL = Map.of("type", "null");
    private static final Set<String> UNKNOWN = Set.of("propertyNames", "dependentRequired", "contentEncoding");

    private OlderDialect() {}

    static Map<Object, Object> of(Map<?, ?> newer) {
        Map<Object, Object> keywords = new LinkedHashMap<>(newer);
        keywords.keySet().removeAll(UNKNOWN);
        respellNull(keywords);
        respellBound(keywords, "exclusiveMinimum", "minimum");
        respellBound(keywords, "exclusiveMaximum", "maximum");
        Object constant = keywords.remove("const");
        if (constant != null) {
            keywords.put("enum", List.of(constant));
        }
        if (keywords.remove("prefixItems") instanceof List<?> elements) {
            keywords.put("items", Map.of("anyOf", elements));
        }
        if ("array".equals(keywords.get("type"))) {
            keywords.putIfAbsent("items", Map.of());
        }
        // Whatever stands beside a reference is ignored.
        if (keywords.size() > 1 && keywords.remove("$ref") instanceof String reference) {
            keywords.put("allOf", List.of(Map.of("$ref", reference)));
        }
        return keywords;
    }

    private static void respellNull(Map<Object, Object> keywords) {
        if (keywords.get("type") instanceof List<?> declared) {
            List<Object> types = new ArrayList<>(declared);
            if (types.remove("null")) {
                keywords.put("nullable", true);
            }
            keywords.compute("type", (keyword, all) -> types.size() == 1 ? types.get(0) : null);
        }
        if (keywords.get("anyOf") instanceof List<?> declared && declared.contains(NULL)) {
            List<?> choices =
                    declared.stream().filter(choice -> !NULL.equals(choice)).toList();
            keywords.remove("anyOf");
            keywords.put(choices.size() == 1 ? "allOf" : "anyOf", choices);
            keywords.put("nullable", true);
        }
    }

    private static void respellBound(Map<Object, Object> keywords, String exclusive, String inclusive) {
        if (keywords.get(exclusive) instanceof Number limit) {
            keywords.put(inclusive, limit);
            keywords.put(exclusive, true);
        }
    }
}
