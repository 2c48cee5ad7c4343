package org.quantail.volatility.fgarch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.laws.PartialMoments;
import org.quantail.toolkit.variance.GarchParameters;
import org.quantail.toolkit.variance.RevertingModel;

/**
 * σ<sub>t</sub><sup>λ</sup> = omega + (alpha1·g(z)<sup>δ</sup> + beta1)·σ<sup>λ</sup>, where g(z) = |z − shift| − gamma1·(z −
 * shift), with yesterday's z and σ (Hentschel 1995).
 *
 * <p>|gamma1| ≤ 1 turns the news impact curve, and |shift| ≤ 10 moves it. The powers lambda and delta are from 0.3 to 4. With
 * shift = 0 and lambda = delta it is APARCH; with gamma1 = 0 and both powers 2, NAGARCH.
 */
@Component(service = RecursiveVolatility.class)
@PluginId("fgarch")
public final class FamilyGarch extends RevertingModel {
    private final boolean rounded;

    /** Creates the model. */
    public FamilyGarch() {
        this(false);
    }

    private FamilyGarch(boolean rounded) {
        this.rounded = rounded;
    }

    @Override
    public String summary() {
        return "Family GARCH: the response to shocks is shifted, turned and raised to a power";
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(
                GarchParameters.parameters(1, 1, (omega, factor, all) -> omega * Math.pow(factor, all.get("lambda"))));
        parameters.add(Parameter.of("gamma1", 0.1, Range.closed(-1, 1)));
        // Next to no shocks lie beyond a larger shift, and gamma1 would be fitted to those few.
        parameters.add(Parameter.of("shift", 0.3, Range.closed(-10, 10)).searchedWithin(Range.closed(-2, 2)));
        parameters.add(Parameter.of("lambda", 1.5, GarchParameters.DELTA.range()));
        parameters.add(GarchParameters.DELTA);
        return parameters;
    }

    /** A σ that is far too high makes every z look like 0. Unless σ then falls, the filter never comes back to the data. */
    @Override
    public List<Constraint> constraints() {
        return List.of(new Constraint("volatility falls after a return of 0", values -> {
            double shift = values.get("shift");
            double atZero = Math.pow(Math.abs(shift) + values.get("gamma1") * shift, values.get("delta"));
            return 1 - values.get("beta1") - values.get("alpha1") * atZero;
        }));
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return GarchParameters.otherStarts(1, 1);
    }

    @Override
    public boolean mayRunAway() {
        return true;
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new FamilyRecursion(parameters, residuals, rounded);
    }

    /**
     * With delta below 1, the likelihood has a cusp wherever a day's z equals the shift. Every parameter moves those, so no
     * search could settle among them, and they are rounded off. Without a shift they are APARCH's, which the engine searches.
     */
    @Override
    public Likelihood criterion(Values parameters, Sample residuals, Innovation innovation) {
        return new FamilyGarch(parameters.get("shift") != 0).filter(parameters, residuals, innovation);
    }

    @Override
    public boolean hasCusps(Values parameters) {
        return parameters.get("shift") == 0 && parameters.get("delta") < GarchParameters.DEEP_CUSPS;
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        double shift = parameters.get("shift");
        double delta = parameters.get("delta");
        double carried = parameters.get("beta1");
        for (int sign : new int[] {-1, 1}) {
            double weight = parameters.get("alpha1") * Math.pow(1 - sign * parameters.get("gamma1"), delta);
            // The moment may be infinite.
            if (weight > 0) {
                carried += weight
                        * (sign < 0
                                ? PartialMoments.below(innovation, shift, delta)
                                : PartialMoments.above(innovation, shift, delta));
            }
        }
        return carried;
    }

    @Override
    protected double power(Values parameters) {
        return parameters.get("lambda");
    }
}
