package org.quantail.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityModel;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.distribution.normal.Normal;
import org.quantail.distribution.skewt.SkewedStudent;
import org.quantail.distribution.t.Student;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobRunner;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.work.Workers;
import org.quantail.mean.constant.ConstantMean;
import org.quantail.mean.zero.ZeroMean;
import org.quantail.method.parametric.Parametric;
import org.quantail.volatility.aparch.Aparch;
import org.quantail.volatility.egarch.Egarch;
import org.quantail.volatility.fgarch.FamilyGarch;
import org.quantail.volatility.figarch.Figarch;
import org.quantail.volatility.garch.Garch;
import org.quantail.volatility.gas.ScoreDriven;
import org.quantail.volatility.gjr.Gjr;
import org.quantail.volatility.har.Har;
import org.quantail.volatility.msgarch.MarkovSwitchingGarch;
import org.quantail.volatility.realgarch.RealGarch;

/** A model on a series, and the work that the benchmarks time on it. */
record Workload(ModelSpec spec, Sample returns) {
    static final int WINDOW = 1000;
    static final int REFITS = 1000;

    private static final Map<String, VolatilityModel> MODELS = Map.of(
            "garch",
            new Garch(),
            "gjr",
            new Gjr(),
            "egarch",
            new Egarch(),
            "realgarch",
            new RealGarch(),
            "har",
            new Har(),
            "gas",
            new ScoreDriven(),
            "msgarch",
            new MarkovSwitchingGarch(),
            "fgarch",
            new FamilyGarch(),
            "aparch",
            new Aparch(),
            "figarch",
            new Figarch());
    private static final Map<String, Distribution> DISTRIBUTIONS =
            Map.of("normal", new Normal(), "t", new Student(), "skewt", new SkewedStudent());
    private static final List<Level> LEVELS = List.of(
            new Level(0.01, Side.LONG),
            new Level(0.01, Side.SHORT),
            new Level(0.05, Side.LONG),
            new Level(0.05, Side.SHORT));

    /** Returns the model of a name such as "garch t" or "garch normal zero-mean". */
    static ModelSpec model(String name) {
        String[] words = name.split(" ", -1);
        return new ModelSpec(
                name.endsWith("zero-mean") ? new ZeroMean() : new ConstantMean(),
                Objects.requireNonNull(MODELS.get(words[0]), name),
                Objects.requireNonNull(DISTRIBUTIONS.get(words[1]), name),
                Map.of());
    }

    /** Fits the whole series, with standard errors, and returns the log-likelihood. */
    double fit() {
        return new Estimator(spec, returns).fit().logLikelihood();
    }

    /** Returns the daily refits of a backtest, each with VaR and ES at two levels and both sides. */
    Job refits(int days) {
        List<Refit> refits = Refit.rolling(returns.size(), returns.size() - days, WINDOW, 1, 1);
        return new Job(returns, spec, List.of(new Parametric()), refits, LEVELS, 1, 1);
    }

    /** Runs jobs as a backtest does. A time with a failure in it would mean nothing, so that throws. */
    static void run(List<Job> jobs, int threads) {
        try (Workers workers = new Workers(threads, Duration.ofMinutes(1))) {
            new JobRunner(workers, () -> {}).run(jobs, (job, result) -> {
                Throwable failure = result.methods().get(0).failure();
                if (failure != null || !result.failedRefits().isEmpty()) {
                    throw new IllegalStateException("Some refits failed: " + result.failedRefits(), failure);
                }
            });
        }
    }
}
