package dev.typedcodec.internal.format;

import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Key;

/**
 * What a format needs to know besides the value.
 *
 * @param root the name of the outermost element, for a format that needs one
 */
public record FormatOptions(Limits limits, boolean indent, Key root) {}
