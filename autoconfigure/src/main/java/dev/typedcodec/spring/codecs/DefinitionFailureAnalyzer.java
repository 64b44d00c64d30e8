package dev.typedcodec.spring.codecs;

import dev.typedcodec.problem.DefinitionException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows the mistakes in declarations that stop a start, without a stack trace. */
final class DefinitionFailureAnalyzer extends AbstractFailureAnalyzer<DefinitionException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, DefinitionException mistakes) {
        return new FailureAnalysis(
                "typed-codec found " + mistakes.getMessage(), "Correct these declarations.", mistakes);
    }
}
