package org.quantail.tck.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.model.Sample;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.VarMethod;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobRunner;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.work.Workers;

/** What every {@link VarMethod} must do. It cannot look ahead, because a {@link History} holds only the past. */
record MethodContract(VarMethod method) {
    private static final int HORIZON = 4;
    private static final double NORMAL_VAR = 1.644853627;
    // Long at 5% and 1%, then short at the same.
    private static final List<Level> LEVELS = List.of(
            new Level(0.05, Side.LONG),
            new Level(0.01, Side.LONG),
            new Level(0.05, Side.SHORT),
            new Level(0.01, Side.SHORT));

    List<Check> checks() {
        return List.of(
                new Check("VaR rises as alpha falls, and ES is at least VaR", this::ordered),
                new Check("VaR is of the right size on normal returns", this::rightSize),
                new Check("VaR scales with the returns", this::scales),
                new Check("short on r is long on -r", this::mirrors),
                new Check("the horizon is obeyed or refused", this::horizon),
                Require.threadsAgree(which -> valuesAtRisk(returns(which), 1)));
    }

    private double[] returns(long seed) {
        return Probes.normal(20 + seed, Math.max(1000, method.minimumHistory(HORIZON)));
    }

    /** The engine itself refuses a forecast that is not finite, or whose ES is below its VaR. */
    private double[] valuesAtRisk(double[] returns, int horizon) {
        ModelSpec model =
                method.usesModel() ? new ModelSpec(Plain.MEAN, Plain.VOLATILITY, Plain.DISTRIBUTION, Map.of()) : null;
        Job job = new Job(
                Sample.of(returns),
                model,
                List.of(method),
                Refit.afterLastDay(returns.length, Refit.EXPANDING),
                LEVELS,
                horizon,
                1);
        List<MethodResult> results = new ArrayList<>();
        try (Workers workers = new Workers(1, Require.PATIENCE)) {
            new JobRunner(workers, () -> {}).run(List.of(job), (unused, result) -> results.addAll(result.methods()));
        }
        Throwable failure = results.get(0).failure();
        if (failure != null) {
            Require.rethrow(failure);
        }
        return results.get(0).periods().get(0).risks().stream()
                .mapToDouble(Risk::valueAtRisk)
                .toArray();
    }

    private void ordered() {
        double[] found = valuesAtRisk(returns(0), 1);
        Require.that(
                found[1] >= found[0] && found[3] >= found[2],
                "VaR at 5%% and 1%%, long then short, is %s",
                Arrays.toString(found));
    }

    private void rightSize() {
        double average = IntStream.range(0, 4)
                .mapToDouble(seed -> valuesAtRisk(returns(seed), 1)[0])
                .average()
                .orElseThrow();
        Require.close("the average 5% VaR", average, NORMAL_VAR, 0.3);
    }

    private void scales() {
        Require.close(
                "100 times the VaR of returns times 0.01",
                100 * valuesAtRisk(Probes.times(0.01, returns(0)), 1)[0],
                valuesAtRisk(returns(0), 1)[0],
                1e-3);
    }

    private void mirrors() {
        double[] skewed = Arrays.stream(returns(0)).map(r -> r < 0 ? 2 * r : r).toArray();
        // Wide enough for simulation error, and narrow enough to tell the two tails apart.
        Require.close(
                "the short VaR of -r", valuesAtRisk(Probes.times(-1, skewed), 1)[2], valuesAtRisk(skewed, 1)[0], 0.1);
    }

    private void horizon() {
        double ratio = 0;
        try {
            for (int seed = 0; seed < 2; seed++) {
                ratio += valuesAtRisk(returns(seed), HORIZON)[0] / valuesAtRisk(returns(seed), 1)[0] / 2;
            }
        } catch (InputException refusal) {
            return;
        }
        Require.close("the ratio of 4-day to 1-day VaR on independent returns", ratio, Math.sqrt(HORIZON), 0.35);
    }
}
