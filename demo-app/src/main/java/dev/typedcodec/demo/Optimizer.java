package dev.typedcodec.demo;

import dev.typedcodec.annotation.Default;
import jakarta.validation.constraints.Positive;

sealed interface Optimizer {
    record Adam(
            @Default("0.001") @Positive double lr,
            @Default("0.9") double beta1) implements Optimizer {}

    record Sgd(@Positive double lr, @Default("0") double momentum) implements Optimizer {}
}
