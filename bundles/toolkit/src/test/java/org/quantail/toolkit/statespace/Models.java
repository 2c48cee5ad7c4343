package org.quantail.toolkit.statespace;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.quantail.api.Arguments;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.toolkit.laws.Innovations;

/** Models and data for tests. */
final class Models {
    private Models() {}

    static VolatilityModel model(boolean leveraged, String options) {
        StateEstimator estimator = new StateEstimator(Arguments.parse(StateEstimator.OPTIONS, options));
        return new VolatilityModel() {
            @Override
            public String summary() {
                return options;
            }

            @Override
            public List<Parameter> parameters() {
                return List.of();
            }

            @Override
            public VolatilityFilter filter(Values parameters, Sample residuals, Innovation innovation) {
                return equation(parameters, leveraged).filter(residuals, innovation);
            }

            @Override
            public Likelihood criterion(Values parameters, Sample residuals, Innovation innovation) {
                return estimator.criterion(equation(parameters, leveraged), residuals, innovation);
            }
        };
    }

    /** A stationary state whose steps have the deviation sigma_eta, and the correlation rho with the shock. */
    private static StateEquation equation(Values parameters, boolean leveraged) {
        double scale = parameters.get("scale");
        double phi = parameters.get("phi");
        double sigma = parameters.get("sigma_eta");
        double rho = leveraged ? parameters.get("rho") : 0;
        double leverage = sigma * rho;
        double step = sigma * sigma * (1 - rho * rho);
        double stationary = sigma * sigma / ((1 - phi) * (1 + phi));
        return new StateEquation(
                scale,
                phi,
                leveraged ? OptionalDouble.of(leverage) : OptionalDouble.empty(),
                step,
                stationary,
                (slopes, gradient) -> {
                    double byLogStationary = slopes.byFirstVariance() * stationary;
                    gradient.add("scale", slopes.byLogScale() / scale);
                    gradient.add("phi", slopes.byPhi() + byLogStationary * 2 * phi / ((1 - phi) * (1 + phi)));
                    gradient.add(
                            "sigma_eta",
                            slopes.byLeverage() * rho + 2 * (slopes.byStepVariance() * step + byLogStationary) / sigma);
                    gradient.add("rho", sigma * (slopes.byLeverage() - 2 * slopes.byStepVariance() * leverage));
                });
    }

    static Values values(double scale, double phi, double sigma, double rho) {
        return Values.of(Map.of("scale", scale, "phi", phi, "sigma_eta", sigma, "rho", rho));
    }

    /** Returns Student's t, or the normal for 0. */
    static Innovation law(double nu) {
        return nu == 0 ? Innovations.normal() : Innovations.studentT(nu);
    }

    static double[] simulated(int days, double phi, double sigma, double rho) {
        Random random = new Random(days);
        double[] returns = new double[days];
        double h = 0;
        for (int t = 0; t < days; t++) {
            double z = random.nextGaussian();
            returns[t] = Math.exp(h / 2) * z;
            h = phi * h + sigma * (rho * z + Math.sqrt(1 - rho * rho) * random.nextGaussian());
        }
        return returns;
    }
}
