package org.quantail.method.caviar;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.methods.HorizonMethod;
import org.quantail.toolkit.tails.PeriodReturns;
import org.quantail.toolkit.tails.WindowChecks;

/** VaR follows a {@link QuantileRecursion} of its own for each side and level (Engle and Manganelli 2004). */
@Component(service = VarMethod.class)
@PluginId("caviar")
public final class Caviar extends HorizonMethod {
    private static final int FEWEST_RETURNS = 250;
    private static final int ENOUGH_EXCEEDANCES = 10;
    private static final List<Option> OPTIONS = withScaling(Option.choice(
            "slope",
            List.of("symmetric", "asymmetric"),
            "asymmetric lets losses and gains move VaR by different amounts"));

    private final boolean asymmetric;

    /** Creates the method with its defaults. */
    public Caviar() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private Caviar(Arguments arguments) {
        super(OPTIONS, arguments);
        this.asymmetric = arguments.text("slope").equals("asymmetric");
    }

    @Override
    public String summary() {
        return "CAViaR: VaR follows its own recursion, fitted by quantile regression, with no model";
    }

    @Override
    public Caviar configure(Arguments arguments) {
        return new Caviar(arguments);
    }

    @Override
    protected int minimumReturns(int days) {
        return FEWEST_RETURNS + days - 1;
    }

    @Override
    protected Forecaster fit(History history, int days) {
        double[] window = WindowChecks.window(history, minimumReturns(days));
        for (double alpha : history.alphas()) {
            check(history, window.length, days, alpha);
        }
        double[] periods = history.periodReturns(window.length - days + 1, days);
        Map<Side, List<QuantileRecursion>> fits = new EnumMap<>(Side.class);
        Function<Side, List<QuantileRecursion>> bySide = side -> fits.computeIfAbsent(
                side,
                unused -> history.alphas().stream()
                        .sorted()
                        .map(alpha -> QuantileRecursion.fit(
                                PeriodReturns.losses(window, side),
                                PeriodReturns.losses(periods, side),
                                alpha,
                                asymmetric))
                        .toList());
        return today -> new OrderedQuantiles(today, bySide);
    }

    private static void check(History history, int returns, int days, double alpha) {
        if (returns < WindowChecks.needed(alpha)) {
            throw new InputException(
                    "a window of " + returns + " returns is too short for alpha " + WindowChecks.plain(alpha)
                            + ": it is expected to hold no exceedance to fit. Lengthen it, or raise alpha.");
        }
        if (returns / days < WindowChecks.needed(alpha / ENOUGH_EXCEEDANCES)) {
            history.warn("the window is expected to hold fewer than " + ENOUGH_EXCEEDANCES
                    + " separate exceedances at alpha " + WindowChecks.plain(alpha) + ", so the fit is imprecise, and "
                    + WindowChecks.TOO_LOW + ".");
        }
    }
}
