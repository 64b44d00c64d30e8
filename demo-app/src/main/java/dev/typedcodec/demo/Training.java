package dev.typedcodec.demo;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.spring.TypedProperties;
import jakarta.validation.constraints.Min;

/** The settings of a run that gives none of its own. */
@TypedProperties("app")
record Training(
        @Default("{type: adam}") Optimizer optimizer,
        @Default("10") @Min(1) int epochs) {}
