package org.quantail.api.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The likelihood of the residuals and the inputs together. */
record JointLikelihood(Likelihood ofResiduals, double[] ofInputs) implements Likelihood {
    /** Returns the filter itself, if it gives its inputs no likelihood. */
    static Likelihood of(VolatilityFilter filter) {
        Optional<double[]> ofInputs = filter.inputLogDensities();
        return ofInputs.isPresent() ? new JointLikelihood(filter, ofInputs.get()) : filter;
    }

    @Override
    public double[] logDensities() {
        double[] joint = ofResiduals.logDensities().clone();
        for (int t = 0; t < joint.length; t++) {
            joint[t] += ofInputs[t];
        }
        return joint;
    }

    @Override
    public double logLikelihood() {
        double sum = ofResiduals.logLikelihood();
        for (double logDensity : ofInputs) {
            sum += logDensity;
        }
        return sum;
    }

    @Override
    public boolean differentiate(double[] byResidual, Gradient gradient) {
        return ofResiduals.differentiate(byResidual, gradient);
    }

    @Override
    public OptionalDouble monteCarloError() {
        return ofResiduals.monteCarloError();
    }

    @Override
    public List<String> warnings() {
        return ofResiduals.warnings();
    }

    @Override
    public Likelihood restrained() {
        return new JointLikelihood(ofResiduals.restrained(), ofInputs);
    }
}
