package org.quantail.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.quantail.api.model.Sample;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.engine.estimation.CuspWatch;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.FilteredModel;
import org.quantail.series.ReturnSeries;

/**
 * Rolls five models with two distributions over real series, and counts failed fits, forecasts that are not finite, and
 * windows on which a warm start and a cold one end more than 0.01 of log-likelihood apart.
 *
 * <p>The arguments are price files, or files with a column "return" in percent. Every price column is used. The system
 * properties {@code window} (1000), {@code step} (20 days between comparisons), {@code refit} (days between warm starts; a divisor of the step), {@code models}, {@code dists} and {@code verbose} change the run.
 */
public final class Robustness {
    private static final int WINDOW = Integer.getInteger("window", 1000);
    private static final int STEP = Integer.getInteger("step", 20);
    private static final int REFIT = Integer.getInteger("refit", STEP);
    private static final double AGREEMENT = 0.01;

    private Robustness() {}

    private record Tally(int windows, int failures, int notFinite, int warmLower, int warmHigher) {
        static final Tally ZERO = new Tally(0, 0, 0, 0, 0);

        Tally plus(Tally other) {
            return new Tally(
                    windows + other.windows,
                    failures + other.failures,
                    notFinite + other.notFinite,
                    warmLower + other.warmLower,
                    warmHigher + other.warmHigher);
        }

        void print(String name) {
            System.out.printf(
                    Locale.ROOT,
                    "%-14s %8d %8d %10d %10d %11d %7.2f%%%n",
                    name,
                    windows,
                    failures,
                    notFinite,
                    warmLower,
                    warmHigher,
                    100 - 100.0 * (warmLower + warmHigher) / windows);
        }
    }

    /** Prints a line for each model. The exit code is 1 if there are 0.1% failures, a forecast that is not finite, or under 99% agreement. */
    public static void main(String[] files) throws IOException {
        List<ReturnSeries> all = new ArrayList<>();
        for (String file : files) {
            all.addAll(SeriesFiles.read(Path.of(file)));
        }
        System.out.printf(
                "%-14s %8s %8s %10s %10s %11s %8s%n",
                "Model", "Windows", "Failures", "Not finite", "Warm lower", "Warm higher", "Agree");
        Tally total = Tally.ZERO;
        for (String name :
                System.getProperty("models", "garch,gjr,egarch,aparch,figarch").split(",", -1)) {
            for (String dist : System.getProperty("dists", "t,skewt").split(",", -1)) {
                ModelSpec spec = Workload.model(name + " " + dist);
                Tally tally =
                        all.parallelStream().map(series -> roll(spec, series)).reduce(Tally.ZERO, Tally::plus);
                tally.print(name + " " + dist);
                total = total.plus(tally);
            }
        }
        total.print("All");
        boolean met = 1000L * total.failures() < total.windows()
                && total.notFinite() == 0
                && 100L * (total.warmLower() + total.warmHigher()) <= total.windows();
        System.exit(met ? 0 : 1);
    }

    private static Tally roll(ModelSpec spec, ReturnSeries series) {
        Tally tally = Tally.ZERO;
        Estimate last = null;
        CuspWatch cusps = new CuspWatch();
        for (int end = WINDOW; end <= series.size(); end += STEP) {
            Sample window = Sample.of(series.returns()).slice(end - WINDOW, end, end);
            Estimator estimator = new Estimator(spec, window);
            for (int day = end - STEP + REFIT; last != null && day < end; day += REFIT) {
                Estimate between = new Estimator(
                                spec, Sample.of(series.returns()).slice(day - WINDOW, day, day))
                        .estimateFrom(last, REFIT, cusps);
                last = between.converged() ? between : last;
            }
            Estimate cold = estimator.estimate();
            Estimate warm = last == null ? cold : estimator.estimateFrom(last, REFIT, cusps);
            FilteredModel model = new FilteredModel(spec, warm.values(), window);
            boolean failed = !warm.converged() || !model.isPlausible(WINDOW);
            Risk risk = RiskForecast.of(model.on(WINDOW).nextReturn()).risk(Side.LONG, 0.01);
            double gap = logLikelihood(spec, warm, window) - logLikelihood(spec, cold, window);
            if (Boolean.getBoolean("verbose") && (failed || Math.abs(gap) > AGREEMENT)) {
                System.err.printf(
                        Locale.ROOT,
                        "%s to %s: %s%.3f%n  cold %s%n  warm %s%n",
                        series.column(),
                        series.label(end - 1),
                        failed ? "failed, " : "",
                        gap,
                        rounded(cold),
                        rounded(warm));
            }
            tally = tally.plus(new Tally(
                    1,
                    count(failed),
                    count(!Double.isFinite(risk.valueAtRisk() + risk.expectedShortfall())),
                    count(gap < -AGREEMENT),
                    count(gap > AGREEMENT)));
            last = failed ? last : warm;
        }
        return tally;
    }

    private static int count(boolean event) {
        return event ? 1 : 0;
    }

    private static double logLikelihood(ModelSpec spec, Estimate estimate, Sample window) {
        return Evaluation.of(spec, estimate.values(), window).filter().logLikelihood();
    }

    private static String rounded(Estimate estimate) {
        return estimate.parameters().entrySet().stream()
                .map(entry -> String.format(Locale.ROOT, "%s=%.4g", entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(" "));
    }
}
