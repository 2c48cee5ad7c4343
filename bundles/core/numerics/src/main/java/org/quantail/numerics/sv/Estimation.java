package org.quantail.numerics.sv;

import java.util.List;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.Range;

/**
 * How stochastic volatility is estimated.
 *
 * @param onGrid whether the filter's likelihood is maximised, rather than that of EIS
 * @param draws the number of paths that EIS draws, in antithetic pairs
 * @param iterations how often it fits its kernels to them
 * @param seed the source of its common random numbers
 */
public record Estimation(boolean onGrid, int draws, int iterations, int seed) {
    /** EIS as it runs when no option is given. */
    public static final Estimation DEFAULT = new Estimation(false, 20, 2, 1);

    static List<Option> options() {
        return List.of(
                Option.choice(
                        "estimator",
                        List.of("eis", "grid"),
                        "Efficient Importance Sampling, or the exact likelihood of the filter"),
                Option.integer("draws", DEFAULT.draws, Range.closed(10, 1000), "paths that EIS draws; an even number"),
                Option.integer(
                        "iterations", DEFAULT.iterations, Range.closed(1, 10), "times that EIS fits its sampler"),
                Option.integer("seed", DEFAULT.seed, Range.atLeast(0), "seed of the random numbers of EIS"));
    }

    /**
     * Reads the options.
     *
     * @throws InputException if they contradict one another
     */
    public static Estimation of(Arguments arguments) {
        Estimation eis = new Estimation(
                false, arguments.integer("draws"), arguments.integer("iterations"), arguments.integer("seed"));
        boolean onGrid = arguments.text("estimator").equals("grid");
        if (onGrid && !eis.equals(DEFAULT)) {
            throw new InputException(
                    "estimator=grid draws nothing, so draws, iterations and seed cannot apply. Leave them out.");
        }
        if (eis.draws % 2 != 0) {
            throw new InputException("draws is " + eis.draws + ", but must be even, because paths come in pairs.");
        }
        return new Estimation(onGrid, eis.draws, eis.iterations, eis.seed);
    }
}
