package org.quantail.method.vcv;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.methods.WindowMethod;
import org.quantail.toolkit.tails.PeriodReturns;
import org.quantail.toolkit.tails.WindowChecks;

/** A normal law with mean 0 and the standard deviation of the last N returns; over several days, of N overlapping sums. */
@Component(service = VarMethod.class)
@PluginId("vcv")
public final class VarianceCovariance extends WindowMethod {
    private static final List<Option> OPTIONS = withScaling(windowOption());

    /** Creates the method with its defaults. */
    public VarianceCovariance() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private VarianceCovariance(Arguments arguments) {
        super(OPTIONS, arguments);
    }

    @Override
    public String summary() {
        return "Variance-covariance: a normal law with the standard deviation of recent returns";
    }

    @Override
    public VarianceCovariance configure(Arguments arguments) {
        return new VarianceCovariance(arguments);
    }

    @Override
    protected Forecaster fit(History history, int days) {
        WindowChecks.check(history, minimumReturns(days), days, WindowChecks.EXTRAPOLATED);
        double correction = PeriodReturns.overlapCorrection(window(), days);
        return today -> {
            double variance = correction * StatUtils.variance(sums(today, days));
            if (variance == 0) {
                throw new InputException("a whole window of " + window()
                        + " returns does not vary. Check the data for stale prices, or lengthen the window.");
            }
            return RiskForecast.of(Innovations.normal().affine(0, Math.sqrt(variance)));
        };
    }
}
