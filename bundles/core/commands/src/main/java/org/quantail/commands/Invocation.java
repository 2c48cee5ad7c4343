package org.quantail.commands;

import org.quantail.catalog.Lease;

/**
 * What a command has while it runs.
 *
 * @param console its streams
 * @param lease the plugins
 * @param settings the installation's settings
 * @param commands for a command that runs others
 * @param debug whether failures show stack traces
 */
public record Invocation(Console console, Lease lease, Settings settings, Commands commands, boolean debug) {}
