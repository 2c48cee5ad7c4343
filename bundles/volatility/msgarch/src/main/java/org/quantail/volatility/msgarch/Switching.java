package org.quantail.volatility.msgarch;

import org.quantail.api.model.Values;

/** The two regimes, and the chain between them. Every probability here is that of the first. */
record Switching(Regime first, Regime second) {
    static Switching of(Values parameters) {
        return new Switching(Regime.of(parameters, "_1"), Regime.of(parameters, "_2"));
    }

    double stationary() {
        return (1 - second.stay()) / (1 - memory());
    }

    /** Returns the share of a change in today's probability that reaches tomorrow's. */
    double memory() {
        return first.stay() + second.stay() - 1;
    }

    /** Returns tomorrow's probability, given today's. */
    double ahead(double probability) {
        return 1 - second.stay() + memory() * probability;
    }

    /** Returns the next day's law, given a day's law and its residual. */
    Mixture after(Mixture today, double residual) {
        return next(today, residual, today.given(residual));
    }

    /** Returns the same for a day on which the first regime is known to have had some probability. */
    Mixture next(Mixture today, double residual, double probability) {
        return new Mixture(
                ahead(probability),
                first.after(today.first(), residual),
                second.after(today.second(), residual),
                today.shock());
    }
}
