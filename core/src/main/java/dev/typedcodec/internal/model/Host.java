package dev.typedcodec.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;

/** The application around the codec, which has a Jackson set-up of its own. The bare core has none. */
public interface Host {

    /** The mapper for values that are not ours. It hands our types back to us where it meets them. */
    ObjectMapper mapper();

    /** Whether this record, sealed type or class of collections is ours to take. Classes marked {@code @Typed} always are. */
    boolean owns(Class<?> type);

    /** Whether the application has changed how Jackson reads this class, so that Jackson has to read it. */
    boolean changesReading(Class<?> type);

    /** Whether the application has changed how Jackson writes this class, so that Jackson has to write it. */
    boolean changesWriting(Class<?> type);

    /** Why the application's set-up keeps us from taking this record or class, or {@code null} if it does not. */
    default @Nullable String objection(Class<?> type) {
        return null;
    }

    /** The members of a record in the order that the application has set up, or none if it has set up none. */
    default List<String> memberOrder(Class<?> type) {
        return List.of();
    }

    /** Whether this is a type of uploaded file, which only a form can give, as a finished value. */
    default boolean isUpload(Class<?> type) {
        return false;
    }

    @Nullable
    Class<?> mixIn(Class<?> type);

    /** Hears that a type would be ours but for the given reason. It may hear the same more than once. */
    void leftToJackson(Class<?> type, String reason);
}
