package org.quantail.tck.checks;

/**
 * One clause of a contract.
 *
 * @param name what must hold
 * @param body throws an {@link AssertionError} with the numbers if it does not
 */
public record Check(String name, Runnable body) {}
