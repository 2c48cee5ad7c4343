package org.quantail.numerics.sv;

import java.util.Map;
import java.util.Random;
import org.quantail.api.Arguments;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;
import org.quantail.numerics.Innovations;

/** Models and data for tests. */
final class Models {
    private Models() {}

    static VolatilityModel model(boolean leveraged, String options) {
        return new StochasticVolatilityModel(leveraged, Estimation.of(Arguments.parse(Estimation.options(), options))) {
            @Override
            public String summary() {
                return options;
            }
        };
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
