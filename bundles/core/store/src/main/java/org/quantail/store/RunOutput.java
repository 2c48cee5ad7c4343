package org.quantail.store;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run gave its user.
 *
 * @param json the whole object
 * @param table the same as people read it, in parts
 */
public record RunOutput(Map<String, @Nullable Object> json, Supplier<Stream<String>> table, int exitCode) {}
