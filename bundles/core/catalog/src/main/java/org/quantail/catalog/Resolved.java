package org.quantail.catalog;

import java.util.Map;
import org.quantail.api.Plugin;

/**
 * A plugin that is ready to use.
 *
 * @param label its id and arguments, as the user typed them
 * @param plugin the configured instance
 * @param provider where it came from
 * @param arguments the value of each of its options
 */
public record Resolved<T extends Plugin>(String label, T plugin, Provider provider, Map<String, String> arguments) {}
