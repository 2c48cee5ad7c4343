package org.quantail.backtest.binomial;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;

/** The exact P(X ≥ x) of x exceedances in n periods, with Wald's z = (x − nα)/√(nα(1 − α)). Only too many reject. */
@Component
@PluginId("binomial")
public final class Binomial implements Backtest {

    @Override
    public String summary() {
        return "Is VaR exceeded too often?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.COVERAGE;
    }

    @Override
    public TestResult test(TrackRecord record) {
        BinomialDistribution law = BinomialDistribution.of(record.size(), record.alpha());
        int exceedances = record.exceedances();
        return TestResult.of(exceedances, law.survivalProbability(exceedances - 1))
                .with("z", (exceedances - law.getMean()) / Math.sqrt(law.getVariance()));
    }
}
