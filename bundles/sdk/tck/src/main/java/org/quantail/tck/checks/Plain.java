package org.quantail.tck.checks;

import java.util.Arrays;
import java.util.List;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.variance.GarchRecursion;

/** The simplest partners, to complete a model around the plugin that is checked. */
final class Plain {
    static final MeanModel MEAN = new NoMean();
    static final VolatilityModel VOLATILITY = new SampleVariance();
    static final VolatilityModel ESTIMATED_VARIANCE = new ConstantVariance();
    static final Distribution DISTRIBUTION = new Gaussian();

    private Plain() {}

    private abstract static class WithoutParameters implements Estimable {
        @Override
        public String summary() {
            return "A partner for contract checks";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }
    }

    private static final class NoMean extends WithoutParameters implements MeanModel {
        @Override
        public Recursion mean(Values parameters, Sample returns) {
            return new Recursion() {
                @Override
                public void advance(double[] means, int from, int to) {
                    Arrays.fill(means, from, to, 0);
                }

                @Override
                public boolean differentiate(double[] means, double[] byMean, double[] byReturn, Gradient gradient) {
                    return true;
                }
            };
        }
    }

    private static final class SampleVariance extends WithoutParameters implements RecursiveVolatility {
        @Override
        public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
            return new GarchRecursion(
                    0, new double[0], new double[] {1}, residuals, (byOmega, byAlpha, byBeta, gradient) -> {});
        }
    }

    private static final class ConstantVariance extends WithoutParameters implements RecursiveVolatility {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("omega", 1, Range.above(0)).scaled(Scaling.LIKE_VARIANCE));
        }

        @Override
        public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
            return (variances, from, to) -> Arrays.fill(variances, from, to, parameters.get("omega"));
        }
    }

    private static final class Gaussian extends WithoutParameters implements Distribution {
        @Override
        public Innovation innovation(Values parameters) {
            return Innovations.normal();
        }
    }
}
