package org.quantail.correlation.dcc;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.portfolio.CorrelationFilter;
import org.quantail.api.portfolio.CorrelationFit;
import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.api.portfolio.Residuals;
import org.quantail.api.risk.Detail;
import org.quantail.toolkit.correlation.ConstantCorrelation;

/**
 * R is the correlation of Q<sub>t+1</sub> = (1 − a − b)·S + a·z<sub>t</sub>·z<sub>t</sub>ᵀ + b·Q<sub>t</sub> (Engle 2002).
 *
 * <p>S is the correlation of the standardised residuals z. Then a ≥ 0 and b ≥ 0, with a + b &lt; 1, maximise a normal
 * likelihood: that of all the assets, or the composite one of pairs (Pakel, Shephard, Sheppard and Engle 2021).
 */
@Component
@PluginId("dcc")
public final class Dcc implements CorrelationModel {
    // Beyond ten, the full likelihood is the slower, and it biases a towards zero.
    private static final int USUALLY_FULL = 10;
    private static final int MOST_FOR_FULL = 50;
    private static final List<Option> OPTIONS = List.of(
            Option.choice(
                    "likelihood",
                    List.of("auto", "full", "composite"),
                    "auto is full up to " + USUALLY_FULL + " assets, and composite beyond"),
            Option.choice(
                    "shrinkage",
                    List.of("auto", "none", "ledoit-wolf"),
                    "of the long-run correlations; auto shrinks unless there are more days than assets"));

    private final String likelihood;
    private final String shrinkage;

    private record Fit(ConstantCorrelation target, Dynamics dynamics) implements CorrelationFit {
        @Override
        public CorrelationFilter start() {
            return dynamics.filter(target.matrix());
        }

        @Override
        public List<Detail> estimates() {
            return Stream.concat(
                            Stream.of(Detail.of("dcc_a", dynamics.a()), Detail.of("dcc_b", dynamics.b())),
                            target.estimates().stream())
                    .toList();
        }
    }

    /** Creates the model with its defaults. */
    public Dcc() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private Dcc(Arguments arguments) {
        this.likelihood = arguments.text("likelihood");
        this.shrinkage = arguments.text("shrinkage");
    }

    @Override
    public String summary() {
        return "Dynamic conditional correlation, which follows the shocks and returns to a long-run level";
    }

    @Override
    public List<Option> options() {
        return OPTIONS;
    }

    @Override
    public Dcc configure(Arguments arguments) {
        return new Dcc(arguments);
    }

    @Override
    public CorrelationFit fit(Residuals window) {
        double[][] z = window.standardised();
        ConstantCorrelation target = ConstantCorrelation.of(
                z, shrinkage.equals("auto") ? window.assets() >= window.days() : shrinkage.equals("ledoit-wolf"));
        if (usesFull(target.matrix())) {
            return new Fit(target, Dynamics.maximising(new FullLikelihood(z, target.matrix())));
        }
        PairLikelihood pairs = new PairLikelihood(z, target.matrix());
        return pairs.isEmpty() ? target : new Fit(target, Dynamics.maximising(pairs));
    }

    /** The likelihood of two assets is that of their pair. */
    private boolean usesFull(double[][] target) {
        if (target.length <= 2 || likelihood.equals("composite")) {
            return false;
        }
        if (likelihood.equals("auto")) {
            return target.length <= USUALLY_FULL && FullLikelihood.exists(target);
        }
        if (target.length > MOST_FOR_FULL || !FullLikelihood.exists(target)) {
            throw new InputException("the full likelihood takes at most " + MOST_FOR_FULL
                    + " assets, none of which is a mix of the others. Use dcc:composite.");
        }
        return true;
    }
}
