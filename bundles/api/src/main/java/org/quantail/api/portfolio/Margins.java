package org.quantail.api.portfolio;

/**
 * A univariate model, named as users would name it. Each part serves only if the user leaves its option out.
 *
 * @param mean a value of {@code --mean}
 * @param model a value of {@code --model}
 * @param dist a value of {@code --dist}
 */
public record Margins(String mean, String model, String dist) {}
