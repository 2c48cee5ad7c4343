package org.quantail.backtest.duescanciano;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.toolkit.backtests.NullDistributions;
import org.quantail.toolkit.backtests.Pits;

/**
 * Tests of the cumulative violations H = max(0, 1 − u/α), with u the forecast probability of a loss at least as large
 * as the one that came (Du and Escanciano 2017). H averages the hits over all levels below α, as ES averages VaR.
 *
 * <p>The statistic is U = √n·(mean H − α/2)/√(α(1/3 − α/4)), standard normal and two-sided. The conditional test beside
 * it is n times the sum of H's first five squared autocorrelations about α/2, χ²(5).
 */
@Component
@PluginId("du-escanciano")
public final class DuEscanciano implements Backtest {
    private final NullDistributions meanLaws = new NullDistributions(4999);
    private final NullDistributions correlationLaws = new NullDistributions(4999);

    @Override
    public String summary() {
        return "Do losses reach as deep into the forecast tail as they should?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.EXPECTED_SHORTFALL;
    }

    @Override
    public TestResult test(TrackRecord record) {
        return Pits.test(record, pit -> {
            int periods = record.size();
            double alpha = record.alpha();
            Violations found = Violations.of(
                    record.side() == Side.LONG
                            ? pit
                            : Arrays.stream(pit).map(u -> 1 - u).toArray(),
                    alpha);
            if (found.isEmpty()) {
                return TestResult.unavailable("needs a pit in the tail, and there is none");
            }
            double u = found.standardisedMean();
            double conditional = found.portmanteau();
            List<Number> settings = List.of(periods, alpha);
            return TestResult.of(u, 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(u)))
                    .withExactPValue(meanLaws.tail(
                            Math.abs(u),
                            record.seed(),
                            settings,
                            random -> Math.abs(
                                    Violations.draw(periods, alpha, random).standardisedMean())))
                    .with("conditional_statistic", conditional)
                    .with(
                            "conditional_p_value",
                            ChiSquaredDistribution.of(Violations.LAGS).survivalProbability(conditional))
                    .with(
                            "conditional_p_exact",
                            correlationLaws.tail(
                                    conditional,
                                    record.seed(),
                                    settings,
                                    random -> Violations.draw(periods, alpha, random)
                                            .portmanteau()));
        });
    }
}
