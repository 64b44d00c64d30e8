package dev.typedcodec.benchmarks;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.benchmarks.model.Search;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.datetime.standard.DateTimeFormatterRegistrar;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.DataBinder;
import org.springframework.web.bind.WebDataBinder;

/** A query to a record. Spring is spared the parsing, which a servlet container does for it; typed-codec is not. */
@State(Scope.Thread)
public class QueryBenchmark {

    private String query = "text=copper+kettle&status=PAID&ids=3&ids=14&ids=159&total.min=10&total.max=250"
            + "&since=2026-03-01&gift=true&page=2&size=50";

    private final Codec<Search> codec = Codecs.standard().of(Search.class);
    private final ResolvableType type = ResolvableType.forClass(Search.class);
    private final ConversionService conversions = isoConversions();
    private final Parameters parameters = Parameters.parse(query);

    @Benchmark
    public Object typedCodec() {
        return codec.fromQuery(query);
    }

    /** The two steps that Spring MVC takes for a model attribute, without validation. */
    @Benchmark
    public Object dataBinder() {
        WebDataBinder binder = new WebDataBinder(null);
        binder.setTargetType(type);
        binder.setConversionService(conversions);
        binder.construct(parameters);
        binder.bind(new MutablePropertyValues(parameters.values));
        return binder.getTarget();
    }

    /** As with {@code spring.mvc.format.date=iso}. Without it, each date first fails to parse in the local style. */
    private static ConversionService isoConversions() {
        DefaultFormattingConversionService conversions = new DefaultFormattingConversionService(false);
        DateTimeFormatterRegistrar dates = new DateTimeFormatterRegistrar();
        dates.setUseIsoFormat(true);
        dates.registerFormatters(conversions);
        return conversions;
    }

    private record Parameters(Map<String, Object> values) implements DataBinder.ValueResolver {

        static Parameters parse(String query) {
            MultiValueMap<String, String> all = new LinkedMultiValueMap<>();
            for (String pair : query.split("&")) {
                String[] parts = pair.split("=");
                all.add(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
            Map<String, Object> values = new LinkedHashMap<>();
            all.forEach((name, list) -> values.put(name, list.size() == 1 ? list.get(0) : list.toArray(String[]::new)));
            return new Parameters(values);
        }

        @Override
        public Object resolveValue(String name, Class<?> type) {
            return values.get(name);
        }

        @Override
        public Set<String> getNames() {
            return values.keySet();
        }
    }
}
