package org.quantail.catalog;

import org.quantail.api.Plugin;

/**
 * A plugin that is ready to use.
 *
 * @param label its id and arguments, as the user typed them
 * @param plugin the configured instance
 * @param provider where it came from
 */
public record Resolved<T extends Plugin>(String label, T plugin, Provider provider) {}
