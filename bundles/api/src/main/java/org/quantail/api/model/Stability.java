package org.quantail.api.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Whether a variance recursion stays in proportion to its shocks. It does while, with yesterday's σ and ε,
 *
 * <p>σ²ε²/(10·(σ² + ε²)) ≤ today's σ² ≤ 10·σ² + ε².
 *
 * <p>A recursion that {@linkplain VolatilityModel#mayRunAway may run away} amplifies its own errors outside those limits,
 * and its likelihood has no maximum there: one shock can take the variance to nothing, on the eve of a day whose return
 * equals the mean. So estimation pays a penalty, which is smooth, and exactly 0 within the limits.
 */
public final class Stability {
    private static final double SLACK = 10;
    // In log-likelihood, for an excess of 1 in ln σ². The data pull with about 1, so estimates end within 5% of a
    // limit.
    private static final double STIFFNESS = 10;

    private final double[] variances;
    private final double[] residuals;
    private final List<Breach> breaches = new ArrayList<>();

    /** A day after which ln σ² ends above its upper limit by {@code excess}, or below its lower one if that is negative. */
    private record Breach(int day, double excess) {
        double penalty() {
            return STIFFNESS * excess * excess;
        }
    }

    /** Judges each day's variance, and that of the day after the last. The arrays are shared. */
    public Stability(double[] variances, double[] residuals) {
        this.variances = variances;
        this.residuals = residuals;
        for (int t = 0; t < residuals.length; t++) {
            if (variances[t + 1] > SLACK * variances[t] || SLACK * variances[t + 1] < variances[t]) {
                judge(t);
            }
        }
    }

    private void judge(int day) {
        double square = residuals[day] * residuals[day];
        double highest = SLACK * variances[day] + square;
        double lowest = 1 / (SLACK / variances[day] + SLACK / square);
        double next = variances[day + 1];
        if (next > highest || next < lowest) {
            breaches.add(new Breach(day, Math.log(next / (next > highest ? highest : lowest))));
        }
    }

    /** Returns a likelihood of the same days, less the penalty. */
    public Likelihood restrain(Likelihood likelihood) {
        return restrain(likelihood, (byResidual, gradient) -> false);
    }

    /** The derivatives of a likelihood less its penalty. */
    interface Derivatives {
        boolean add(double[] byResidual, Gradient gradient);
    }

    Likelihood restrain(Likelihood likelihood, Derivatives derivatives) {
        if (breaches.isEmpty()) {
            return likelihood;
        }
        return new Likelihood() {
            @Override
            public double[] logDensities() {
                double[] logDensities = likelihood.logDensities().clone();
                breaches.forEach(breach -> logDensities[breach.day()] -= breach.penalty());
                return logDensities;
            }

            @Override
            public double logLikelihood() {
                return likelihood.logLikelihood()
                        - breaches.stream().mapToDouble(Breach::penalty).sum();
            }

            @Override
            public boolean differentiate(double[] byResidual, Gradient gradient) {
                return derivatives.add(byResidual, gradient);
            }
        };
    }

    /** Takes the penalty's derivatives from those of the log-likelihood. */
    void differentiate(double[] byVariance, double[] byResidual) {
        for (Breach breach : breaches) {
            int t = breach.day();
            double pull = 2 * STIFFNESS * breach.excess();
            double v = variances[t];
            double e = residuals[t];
            byVariance[t + 1] -= pull / variances[t + 1];
            if (breach.excess() > 0) {
                byVariance[t] += pull * SLACK / (SLACK * v + e * e);
                byResidual[t] += pull * 2 * e / (SLACK * v + e * e);
            } else {
                byVariance[t] += pull * e * e / (v * (v + e * e));
                byResidual[t] += pull * 2 * v / (e * (v + e * e));
            }
        }
    }

    /** Returns a warning about the first day beyond a limit, if there is one. */
    public List<String> warnings() {
        return breaches.stream()
                .limit(1)
                .map(breach -> "the filter reaches the edge of stability on " + Days.name(breach.day())
                        + ", whose shock " + (breach.excess() > 0 ? "raises" : "cuts")
                        + " the variance out of all proportion. Estimates are held at that edge, and forecasts may"
                        + " be far too high or too low. Use a longer sample or another model.")
                .toList();
    }
}
