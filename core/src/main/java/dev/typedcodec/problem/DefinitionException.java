package dev.typedcodec.problem;

import java.io.Serial;
import java.util.List;

/**
 * Every mistake in the declaration of a type and of the types that it uses, such as a default that does not fit. It is
 * thrown when the codec is made, never for an input.
 *
 * <pre>{@code
 * record Job(@Default("many") int workers) {}
 *
 * codecs.of(Job.class);   // Job.workers: the default "many" must be a whole number
 * }</pre>
 */
public class DefinitionException extends RuntimeException {

    @Serial
    private static final long serialVersionUID = 1L;

    private final List<String> mistakes;

    /** Holds the mistakes, each of which starts with its place in the code. */
    public DefinitionException(List<String> mistakes) {
        super(mistakes.size()
                + (mistakes.size() == 1 ? " mistake in a declaration:\n  " : " mistakes in declarations:\n  ")
                + String.join("\n  ", mistakes));
        this.mistakes = List.copyOf(mistakes);
    }

    /** The mistakes, each with its place in the code. */
    public List<String> mistakes() {
        return mistakes;
    }
}
