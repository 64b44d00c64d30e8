package dev.typedcodec.internal.overlay;

import dev.typedcodec.problem.CodecException;
import java.io.Serial;

/** The problems of a value that a patch would leave invalid. They are the fault of whoever sent the patch. */
public final class PatchException extends CodecException {

    @Serial
    private static final long serialVersionUID = 1L;

    PatchException(CodecException problems) {
        super(problems.problems(), problems.isTruncated());
    }
}
