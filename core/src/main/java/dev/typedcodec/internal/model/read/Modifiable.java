package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Annotations;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Is put on the members of a class, whose collections, unlike a record's, can be changed. */
@Retention(RetentionPolicy.RUNTIME)
@interface Modifiable {

    Annotations MARK = Annotations.of(Marked.class.getAnnotations());

    @Modifiable
    interface Marked {}
}
