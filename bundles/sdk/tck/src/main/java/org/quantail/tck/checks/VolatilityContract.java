package org.quantail.tck.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.engine.compose.InterceptRegression;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.toolkit.laws.Innovations;

/** What every {@link VolatilityModel} must do. */
record VolatilityContract(VolatilityModel model) {
    List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        checks.add(new Check("variances are positive and finite", this::positiveVariances));
        checks.add(ModelChecks.noLookAhead(model, this::sigmas));
        checks.add(ModelChecks.scales(model, this::sigmas));
        checks.add(new Check("the likelihood is that of the predictions", this::likelihoodMatchesPredictions));
        if (model instanceof RecursiveVolatility recursive) {
            checks.add(ModelChecks.steps(
                    model, (values, residuals) -> recursive.variance(values, residuals, Innovations.normal())));
        }
        if (!model.inputs().isEmpty()) {
            checks.addAll(new InputContract(model).checks());
        }
        if (InterceptRegression.suits(model)) {
            checks.add(new Check("terms added to omega have its derivative", this::interceptTerms));
        }
        checks.add(new Check("expected variances agree with simulation", this::expectations));
        checks.add(new Check("targeting gives the long-run volatility", this::targeting));
        checks.add(new Check(Derivatives.CHECK, this::derivatives));
        checks.add(ModelChecks.threadsAgree(model, this::sigmas));
        checks.add(ModelChecks.recovers(model, new ModelSpec(Plain.MEAN, model, Plain.DISTRIBUTION, Map.of())));
        return checks;
    }

    private double[] sigmas(Values parameters, Sample residuals) {
        VolatilityFilter filter = model.filter(parameters, residuals, Innovations.normal());
        return IntStream.rangeClosed(0, residuals.size())
                .mapToDouble(day -> Math.sqrt(filter.predict(day).variance()))
                .toArray();
    }

    private void positiveVariances() {
        double[] residuals = Probes.clustered(10, ModelChecks.DAYS);
        Arrays.fill(residuals, 100, 110, 0);
        residuals[200] = -12;
        residuals[350] = 8;
        for (Map<String, Double> point : List.of(Probes.start(model), Probes.ordinary(model))) {
            double[] sigmas = sigmas(Values.of(point), ModelChecks.split(model, residuals));
            for (int day = 0; day < sigmas.length; day++) {
                Require.that(
                        sigmas[day] > 0 && Double.isFinite(sigmas[day]),
                        "at %s, sigma on day %d is %s (days 100 to 109 are 0, day 200 is -12, day 350 is 8%s)",
                        point,
                        day,
                        sigmas[day],
                        model.inputs().isEmpty() ? "" : "; the inputs are NaN on days 1, 57, 120 to 149 and 320");
            }
        }
    }

    private void likelihoodMatchesPredictions() {
        double[] residuals = Probes.clustered(11, ModelChecks.DAYS);
        VolatilityFilter filter =
                model.filter(Values.of(Probes.ordinary(model)), Probes.sample(model, residuals), Innovations.normal());
        double[] logDensities = filter.logDensities();
        Require.close(
                "the log-likelihood",
                filter.logLikelihood(),
                Arrays.stream(logDensities).sum(),
                1e-10);
        for (int day = 0; day < residuals.length; day += 37) {
            Require.close(
                    "the density of day " + day,
                    Math.exp(logDensities[day]),
                    Derivatives.slope(residuals[day], filter.predict(day)::cdf),
                    1e-5);
        }
        filter.regimes().ifPresent(regimes -> {
            areProbabilities("predicted", regimes.count(), regimes::predicted);
            areProbabilities("filtered", regimes.count(), regimes::filtered);
            areProbabilities("smoothed", regimes.count(), regimes::smoothed);
        });
    }

    private static void areProbabilities(String view, int regimes, IntFunction<double[]> ofRegime) {
        double[] sums = new double[ModelChecks.DAYS];
        for (int regime = 0; regime < regimes; regime++) {
            double[] daily = ofRegime.apply(regime);
            Require.that(
                    daily.length == sums.length && Arrays.stream(daily).allMatch(p -> p >= 0 && p <= 1),
                    "regime %d must have a %s probability, from 0 to 1, for each of %d days",
                    regime,
                    view,
                    sums.length);
            Arrays.setAll(sums, t -> sums[t] + daily[t]);
        }
        for (double sum : sums) {
            Require.close("the sum of the regimes' " + view + " probabilities", sum, 1, 1e-9);
        }
    }

    private void derivatives() {
        Map<String, Double> point = Probes.ordinary(model);
        double[] residuals = Probes.clustered(12, ModelChecks.DAYS);
        Derivatives claimed = new Derivatives();
        double[] byResidual = new double[residuals.length];
        if (model.criterion(Values.of(point), Probes.sample(model, residuals), Innovations.normal())
                .differentiate(byResidual, claimed)) {
            claimed.without(model.parameters())
                    .compare(
                            (values, input) -> model.criterion(
                                            values,
                                            Probes.sample(model, residuals).withValues(input),
                                            Innovations.normal())
                                    .logLikelihood(),
                            point,
                            residuals,
                            byResidual);
        }
    }

    /** A regressor that is always 1 acts as omega does, and must have its derivative. */
    private void interceptTerms() {
        double[] ones = new double[ModelChecks.DAYS + 1];
        Arrays.fill(ones, 1);
        Sample residuals =
                Probes.sample(model, Probes.clustered(17, ModelChecks.DAYS)).withRegressor("one", ones);
        VolatilityModel extended = new InterceptRegression((RecursiveVolatility) model, List.of("one"));
        Map<String, Double> point = new HashMap<>(Probes.ordinary(model));
        point.put("v_one", 0.01);
        Likelihood found = extended.criterion(Values.of(point), residuals, Innovations.normal());
        Derivatives claimed = new Derivatives();
        if (found.differentiate(new double[residuals.size()], claimed)) {
            Require.close("the sum of the derivatives by the terms", claimed.get("v_one"), claimed.get("omega"), 1e-8);
        }
    }

    /** A lopsided law and a large last shock make any slip in a closed form show. */
    private void expectations() {
        int days = 10;
        int paths = 4000;
        double[] residuals = Probes.clustered(15, ModelChecks.DAYS);
        residuals[residuals.length - 1] = -4;
        Innovation lopsided = Innovations.skewed(Innovations.normal(), 0.6, Map.of());
        VolatilityFilter filter =
                model.filter(Values.of(Probes.ordinary(model)), Probes.sample(model, residuals), lopsided);
        filter.expectedVariances(residuals.length, days).ifPresent(expected -> {
            Require.close(
                    "the expected variance of the first day",
                    expected[0],
                    filter.predict(residuals.length).variance(),
                    1e-9);
            RandomGenerator random = new SplittableRandom(16);
            Supplier<double[]> futures = filter.paths(residuals.length, days, lopsided.sampler(random), random);
            double[] totals = DoubleStream.generate(() -> Arrays.stream(futures.get())
                            .map(residual -> residual * residual)
                            .sum())
                    .limit(paths)
                    .toArray();
            double found = Arrays.stream(expected).sum();
            double error = Math.sqrt(StatUtils.variance(totals) / paths);
            Require.that(
                    Math.abs(found - StatUtils.mean(totals)) < 5 * error,
                    "ten days' expected variance is %.6g, but simulation gives %.6g with a standard error of %.2g",
                    found,
                    StatUtils.mean(totals),
                    error);
        });
    }

    private void targeting() {
        Map<String, Double> point = new HashMap<>(Probes.ordinary(model));
        model.interceptFor(1.7, Values.of(point), Innovations.normal()).ifPresent(intercept -> {
            point.put(model.parameters().get(0).name(), intercept);
            model.longRunVolatility(Values.of(point), Innovations.normal())
                    .ifPresent(level -> Require.close("the long-run volatility", level, 1.7, 1e-9));
        });
    }
}
