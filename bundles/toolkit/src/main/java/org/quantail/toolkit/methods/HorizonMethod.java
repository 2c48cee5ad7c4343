package org.quantail.toolkit.methods;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.VarMethod;

/** A method that forecasts the sum of several days itself or, on request, as √H times one day. */
public abstract class HorizonMethod implements VarMethod {
    private static final Option SCALING = Option.choice(
            "scaling",
            List.of("none", "sqrt"),
            "sqrt multiplies the one-day forecast by the square root of the horizon");

    private final List<Option> options;
    private final boolean squareRoot;

    /** Creates the method from options that {@link #withScaling} gave, and their values. */
    protected HorizonMethod(List<Option> options, Arguments arguments) {
        this.options = options;
        this.squareRoot = arguments.text(SCALING.name()).equals("sqrt");
    }

    /** Returns a method's own options, followed by {@code scaling}. */
    protected static List<Option> withScaling(Option... own) {
        return Stream.concat(Arrays.stream(own), Stream.of(SCALING)).toList();
    }

    /** Returns a forecaster of the sum of so many days, which takes the place of {@link History#horizon()}. */
    protected abstract Forecaster fit(History history, int days);

    /** Returns how many past returns {@link #fit(History, int)} needs. */
    protected int minimumReturns(int days) {
        return 1;
    }

    @Override
    public final List<Option> options() {
        return options;
    }

    @Override
    public boolean usesModel() {
        return false;
    }

    @Override
    public final int minimumHistory(int horizon) {
        return minimumReturns(squareRoot ? 1 : horizon);
    }

    @Override
    public final Forecaster fit(History history) {
        if (!squareRoot) {
            return fit(history, history.horizon());
        }
        Forecaster daily = fit(history, 1);
        return today -> Rescaled.times(Math.sqrt(today.horizon()), daily.forecast(today));
    }
}
