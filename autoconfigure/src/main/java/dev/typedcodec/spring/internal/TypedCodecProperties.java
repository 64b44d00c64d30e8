package dev.typedcodec.spring.internal;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.option.Coercion;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Limits;
import dev.typedcodec.option.Naming;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.option.UnknownKeys;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.PropertyMapper;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The {@code typed-codec.*} properties.
 *
 * @param enabled Whether typed-codec reads and writes the application's types over HTTP.
 * @param packages Packages whose records and sealed types are taken, besides the application's own.
 * @param naming How member names are spelled as keys. When unset, the JsonMapper's naming strategy decides.
 * @param unknownKeys What becomes of keys in bodies and queries that match no member. When unset, the JsonMapper decides.
 * @param coercion Whether a scalar of another kind is converted where that loses nothing.
 * @param nullness Which members are required: all that do not say otherwise, or only those declared to be.
 * @param omitNulls Whether null members are left out when writing. When unset, the JsonMapper's inclusion decides.
 * @param indent Whether output is written on several lines. When unset, the JsonMapper decides.
 * @param reportOnly Whether to only log and count the bodies that would be refused, and leave them to Jackson.
 */
@ConfigurationProperties("typed-codec")
public record TypedCodecProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue List<String> packages,
        @Nullable Naming naming,
        @Nullable UnknownKeys unknownKeys,
        @DefaultValue("strict") Coercion coercion,
        @DefaultValue("strict") Nullness nullness,
        @Nullable Boolean omitNulls,
        @Nullable Boolean indent,
        @DefaultValue("false") boolean reportOnly,
        @DefaultValue Json json,
        @DefaultValue InputLimits limits) {

    /** Sets the options that have a value here. */
    public void applyTo(Codecs.Builder builder) {
        PropertyMapper map = PropertyMapper.get();
        map.from(naming).to(builder::naming);
        map.from(unknownKeys).to(builder::unknownKeys);
        map.from(omitNulls).to(builder::omitNulls);
        map.from(indent).to(builder::indent);
        builder.coercion(coercion).nullness(nullness).jsonEngine(json.engine);
        builder.limits(limits.over(Internals.settings(builder).limits));
    }

    /**
     * The {@code typed-codec.json.*} properties.
     *
     * @param engine Which code reads and writes JSON's tokens.
     */
    public record Json(@DefaultValue("builtin") JsonEngine engine) {}

    /**
     * The {@code typed-codec.limits.*} properties.
     *
     * @param maxSize Largest body, or element of a stream. When unset it is 32MB on Spring MVC, Spring's own limit stands
     *     on WebFlux, and the responses that clients read have none.
     * @param maxDepth Most objects and lists inside one another. When unset, the JsonMapper decides, by default on 500.
     * @param maxProblems Most problems that are reported for one input.
     */
    public record InputLimits(
            @Nullable DataSize maxSize,
            @Nullable Integer maxDepth,
            @DefaultValue("100") int maxProblems) {

        /** Refuses a limit below 1 while it is bound, so that the report names the property. */
        public InputLimits {
            Assert.isTrue(maxSize == null || maxSize.toBytes() > 0, "max-size must be at least 1 byte");
            Assert.isTrue(maxDepth == null || maxDepth > 0, "max-depth must be at least 1");
            Assert.isTrue(maxProblems > 0, "max-problems must be at least 1");
        }

        Limits over(Limits inherited) {
            Limits limits = inherited.withMaxProblems(maxProblems);
            limits = maxDepth == null ? limits : limits.withMaxDepth(maxDepth);
            return maxSize == null ? limits : limits.withMaxSize(maxSize.toBytes());
        }
    }
}
