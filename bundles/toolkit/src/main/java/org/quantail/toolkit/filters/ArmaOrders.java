package org.quantail.toolkit.filters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * The parameters mu, ar1 to arP and ma1 to maQ, which ARMA shares with the means that extend it.
 *
 * @param p lags of the return
 * @param q lags of the residual
 */
public record ArmaOrders(int p, int q) {
    /** The option for p. */
    public static final Option P = Option.integer("p", 1, Range.closed(0, 30), "lags of the return");

    /** The option for q. */
    public static final Option Q = Option.integer("q", 1, Range.closed(0, 30), "lags of the residual");

    /** Returns the form that arguments ask for. */
    public static ArmaOrders of(Arguments arguments) {
        return new ArmaOrders(arguments.integer("p"), arguments.integer("q"));
    }

    /** Returns the parameters, in a list that may be added to. */
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        parameters.add(Parameter.of("mu", 0, Range.ANY).scaled(Scaling.LIKE_RETURN));
        parameters.addAll(Parameter.lags("ar", p, 0, Range.ANY));
        parameters.addAll(Parameter.lags("ma", q, 0, Range.ANY));
        return parameters;
    }

    /** Returns the constraints that keep the AR part stationary and the MA part invertible. */
    public List<Constraint> constraints() {
        List<Constraint> constraints =
                new ArrayList<>(LagPolynomials.stable("the AR part is stationary", p, values -> values.lags("ar", p)));
        constraints.addAll(LagPolynomials.stable(
                "the MA part is invertible", q, values -> DoubleArrays.scaled(values.lags("ma", q), -1)));
        return constraints;
    }

    /** Returns are close to white noise, so maxima lie along the ridge on which an AR and an MA root cancel. */
    public List<Map<String, Double>> otherStarts() {
        return p == 0 || q == 0
                ? List.of()
                : DoubleStream.of(0.6, 0.95, -0.6, -0.95)
                        .mapToObj(root -> Map.of("ar1", root, "ma1", -root))
                        .toList();
    }

    /** Returns the ARMA recursion on a series. Before the sample, its distance from mu and the residual are 0. */
    public Recursion recursion(Values values, double[] series) {
        return new ArmaRecursion(values.get("mu"), values.lags("ar", p), values.lags("ma", q), series);
    }
}
