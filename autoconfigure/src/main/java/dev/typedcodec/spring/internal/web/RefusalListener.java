package dev.typedcodec.spring.internal.web;

import dev.typedcodec.spring.InvalidRequestException;

/** A bean that hears of each refused request. */
@FunctionalInterface
public interface RefusalListener {

    /** {@code enforced} is false for a request that was let through because of {@code typed-codec.report-only}. */
    void refused(InvalidRequestException refusal, boolean enforced);
}
