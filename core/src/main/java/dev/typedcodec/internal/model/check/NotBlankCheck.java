package dev.typedcodec.internal.model.check;

import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import java.util.List;

/** A text that must hold more than white space. */
public record NotBlankCheck(Wording wording) implements Check {

    @Override
    public boolean passes(Object value) {
        return value instanceof String text && !text.isEmpty() && text.charAt(0) > ' ' && text.charAt(0) < 0x80;
    }

    @Override
    public List<Problem> test(Object value) {
        return value.toString().isBlank() ? wording.problem(Code.TOO_SHORT, value) : List.of();
    }
}
