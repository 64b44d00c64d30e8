package dev.typedcodec.internal.model;

import dev.typedcodec.internal.model.check.ValidatorSource;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.AdapterFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@code Codecs} was built with. It is mutable only so that builders can fill it; an engine keeps a copy
 * that nobody changes.
 */
public final class Settings {

    public Scope scope = Scope.STANDARD;
    public Limits limits = Limits.standard();
    public boolean indent;
    public JsonEngine jsonEngine = JsonEngine.BUILTIN;
    public DateSpelling dates = DateSpelling.ISO;
    public ValidatorSource validator = ValidatorSource.standard();
    public @Nullable Host host;

    /** False where Jakarta's constraints are left to a validator that runs later. Our own are checked all the same. */
    public boolean jakartaConstraints = true;

    /** The key under which registered types name themselves in {@code Object} positions. */
    public @Nullable String typeKey;

    public boolean keepCollectionKinds;

    /** Whether the keys of members match in any letter case, as the application's mapper may ask. */
    public boolean keysInAnyCase;

    /** Is asked for the types that nothing else knows. */
    public @Nullable AdapterFactory lastResort;

    /** The key that another library's annotation gives a member, if any. It comes before Jackson's. */
    public KeyFinder foreignKey = annotations -> null;

    /** Whether input may set the members that Jackson's annotations keep from clients, as configuration may. */
    public boolean readsHiddenMembers;

    /** Reads a default that is spelled in a way that the core does not know, or else throws a rejection. */
    public @Nullable DefaultReader spareDefaults;

    /** Whether constraints hold even where {@code @Typed} switches them off. */
    public boolean alwaysChecks;

    /** Whether streams are read and written by adapters that are made at run time. Tests compare both ways. */
    public boolean compile = true;

    public final Map<Class<?>, UnaryOperator<DateSpelling>> dateSpellings = new HashMap<>();
    public final List<AdapterFactory> factories = new ArrayList<>();

    /** A later conversion of a type replaces an earlier one. */
    public final List<Conversion> conversions = new ArrayList<>();

    public final List<Subtype> subtypes = new ArrayList<>();

    public Settings copy() {
        Settings copy = new Settings();
        copy.scope = scope;
        copy.limits = limits;
        copy.indent = indent;
        copy.jsonEngine = jsonEngine;
        copy.dates = dates;
        copy.validator = validator;
        copy.host = host;
        copy.keysInAnyCase = keysInAnyCase;
        copy.jakartaConstraints = jakartaConstraints;

        copy.compile = compile;
        copy.typeKey = typeKey;
        copy.keepCollectionKinds = keepCollectionKinds;
        copy.lastResort = lastResort;
        copy.foreignKey = foreignKey;
        copy.spareDefaults = spareDefaults;
        copy.readsHiddenMembers = readsHiddenMembers;
        copy.alwaysChecks = alwaysChecks;
        copy.dateSpellings.putAll(dateSpellings);
        copy.factories.addAll(factories);
        copy.conversions.addAll(conversions);
        copy.subtypes.addAll(subtypes);
        return copy;
    }

    /** Finds a member's key in its annotations. */
    public interface KeyFinder {
        @Nullable
        String keyIn(Annotations annotations);
    }

    /** Reads a member's default. */
    public interface DefaultReader {
        @Nullable
        Object defaultOf(Member member);
    }

    /** A type by way of another, in the directions that have a function. */
    public record Conversion(
            TypeUse type,
            TypeUse wire,
            @Nullable Call decode,
            @Nullable Call encode) {}

    /** A variant of a base type that need not be sealed. */
    public record Subtype(Class<?> base, String name, Class<?> type) {}
}
