package org.quantail.service.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.service.run.Run;
import org.quantail.support.text.Text;

/**
 * What a request asks to forecast.
 *
 * @param horizon the days in a period
 * @param seed for methods that simulate
 */
public record Target(List<Level> levels, int horizon, long seed) {
    /** Reads the request. */
    public static Target of(Run run) {
        return new Target(
                levels(run.request().values("alpha", Double.class), run.texts("side")),
                run.integer("horizon"),
                run.seed());
    }

    /** Returns each tail probability on each side. A side is long, short or both. */
    public static List<Level> levels(List<Double> alphas, List<String> sides) {
        List<Side> wanted = sides.stream()
                .flatMap(word ->
                        Stream.of(Side.values()).filter(side -> word.equals("both") || word.equals(Text.side(side))))
                .distinct()
                .toList();
        return alphas.stream()
                .distinct()
                .flatMap(alpha -> wanted.stream().map(side -> new Level(alpha, side)))
                .toList();
    }

    /** Returns the value of the position that a request gives. */
    public static OptionalDouble position(Run run) {
        return run.request().values("position", Double.class).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }
}
