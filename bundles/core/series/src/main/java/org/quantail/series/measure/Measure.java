package org.quantail.series.measure;

import java.util.List;
import java.util.Optional;

/**
 * An estimate of each day's variance.
 *
 * @param name what {@code --measure} calls it
 * @param source what it is made from, in words
 * @param unit of a column, as {@code --measure-unit} calls it
 * @param values one for each return, in the square of its unit; NaN on a day that has none
 * @param warnings what was mended or left out
 */
public record Measure(String name, String source, Optional<String> unit, double[] values, List<String> warnings) {}
