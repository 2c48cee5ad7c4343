package org.quantail.toolkit.statespace;

import java.util.List;
import java.util.Optional;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;

/** What is maximised to estimate a {@link StateEquation}: the filter's likelihood, or that of Efficient Importance Sampling. */
public final class StateEstimator {
    private static final int DRAWS = 20;
    private static final int ITERATIONS = 2;
    private static final int SEED = 1;

    /** The options "estimator", "draws", "iterations" and "seed". */
    public static final List<Option> OPTIONS = List.of(
            Option.choice(
                    "estimator",
                    List.of("eis", "grid"),
                    "Efficient Importance Sampling, or the exact likelihood of the filter"),
            Option.integer("draws", DRAWS, Range.closed(10, 1000), "paths that EIS draws; an even number"),
            Option.integer("iterations", ITERATIONS, Range.closed(1, 10), "times that EIS fits its sampler"),
            Option.integer("seed", SEED, Range.atLeast(0), "seed of the random numbers of EIS"));

    private final boolean onGrid;
    private final EisLikelihood.Settings eis;

    /**
     * Reads the {@link #OPTIONS}.
     *
     * @throws InputException if they contradict one another
     */
    public StateEstimator(Arguments arguments) {
        this.onGrid = arguments.text("estimator").equals("grid");
        this.eis = new EisLikelihood.Settings(
                arguments.integer("draws"), arguments.integer("iterations"), arguments.integer("seed"));
        if (onGrid && !eis.equals(new EisLikelihood.Settings(DRAWS, ITERATIONS, SEED))) {
            throw new InputException(
                    "estimator=grid draws nothing, so draws, iterations and seed cannot apply. Leave them out.");
        }
        if (eis.draws() % 2 != 0) {
            throw new InputException("draws is " + eis.draws() + ", but must be even, because paths come in pairs.");
        }
    }

    /**
     * Returns the likelihood to maximise.
     *
     * @throws InputException if EIS is given a distribution that rules out some shocks
     */
    public Likelihood criterion(StateEquation equation, Sample residuals, Innovation innovation) {
        double[] values = residuals.values();
        Optional<Observations> data =
                DensityTable.of(innovation).map(table -> Observations.of(equation, table, residuals));
        if (onGrid) {
            return data.isPresent()
                    ? new GridLikelihood(data.get(), values, innovation, Precision.EXACT)
                    : equation.filter(residuals, innovation);
        }
        Observations smooth = data.orElseThrow(() -> new InputException("EIS cannot use a distribution that rules out"
                + " some shocks, as this one does. Add :estimator=grid to the model, or choose another distribution."));
        return new EisLikelihood(
                smooth, eis, () -> new GridLikelihood(smooth, values, innovation, Precision.ROUGH).logDensities());
    }
}
