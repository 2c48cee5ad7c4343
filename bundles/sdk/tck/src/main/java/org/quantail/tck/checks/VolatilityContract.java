package org.quantail.tck.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.numerics.Innovations;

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
            double[] sigmas = sigmas(Values.of(point), ModelChecks.split(residuals));
            for (int day = 0; day < sigmas.length; day++) {
                Require.that(
                        sigmas[day] > 0 && Double.isFinite(sigmas[day]),
                        "at %s, sigma on day %d is %s (days 100 to 109 are 0, day 200 is -12, day 350 is 8)",
                        point,
                        day,
                        sigmas[day]);
            }
        }
    }

    private void likelihoodMatchesPredictions() {
        double[] residuals = Probes.clustered(11, ModelChecks.DAYS);
        VolatilityFilter filter =
                model.filter(Values.of(Probes.ordinary(model)), Sample.of(residuals), Innovations.normal());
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
    }

    private void derivatives() {
        Map<String, Double> point = Probes.ordinary(model);
        double[] residuals = Probes.clustered(12, ModelChecks.DAYS);
        Derivatives claimed = new Derivatives();
        double[] byResidual = new double[residuals.length];
        if (model.criterion(Values.of(point), Sample.of(residuals), Innovations.normal())
                .differentiate(byResidual, claimed)) {
            claimed.compare(
                    (values, input) -> model.criterion(values, Sample.of(input), Innovations.normal())
                            .logLikelihood(),
                    point,
                    residuals,
                    byResidual);
        }
    }
}
