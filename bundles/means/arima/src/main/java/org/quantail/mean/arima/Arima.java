package org.quantail.mean.arima;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.ArmaOrders;
import org.quantail.toolkit.filters.LagPolynomials;

/** ARMA on the returns differenced D times, with mu the mean of those differences. Before the sample, returns are 0. */
@Component
@PluginId("arima")
public final class Arima implements MeanModel {
    private final ArmaOrders form;
    private final int differences;

    /** Creates ARIMA(1,1,1). */
    public Arima() {
        this(new ArmaOrders(1, 1), 1);
    }

    private Arima(ArmaOrders form, int differences) {
        this.form = form;
        this.differences = differences;
    }

    @Override
    public String summary() {
        return "ARMA on differences of the returns";
    }

    @Override
    public List<Option> options() {
        return List.of(
                ArmaOrders.P,
                Option.integer(
                        "d",
                        1,
                        Range.closed(0, 2),
                        "differences of the returns, which are already differences of log prices"),
                ArmaOrders.Q);
    }

    @Override
    public Arima configure(Arguments arguments) {
        return new Arima(ArmaOrders.of(arguments), arguments.integer("d"));
    }

    @Override
    public List<Parameter> parameters() {
        return form.parameters();
    }

    @Override
    public List<Constraint> constraints() {
        return form.constraints();
    }

    /** Differencing what was already stationary puts an MA root near 1. */
    @Override
    public List<Map<String, Double>> otherStarts() {
        return differences == 0 || form.q() == 0 ? form.otherStarts() : List.of(Map.of("ma1", -0.9));
    }

    @Override
    public Recursion mean(Values parameters, Sample returns) {
        double[] r = returns.values();
        double[] weights = LagPolynomials.fractional(differences, differences + 1);
        double[] differenced = new double[r.length];
        double[] inner = new double[r.length + 1];
        Recursion arma = form.recursion(parameters, differenced);
        return new Recursion() {
            @Override
            public void advance(double[] means, int from, int to) {
                for (int t = Math.max(0, from - 1); t < to - 1; t++) {
                    differenced[t] = r[t] - carried(t);
                }
                arma.advance(inner, from, to);
                for (int t = from; t < to; t++) {
                    means[t] = carried(t) + inner[t];
                }
            }

            /** Returns the part of a day's return that the differences leave to earlier days. */
            private double carried(int day) {
                double sum = 0;
                for (int lag = 1; lag <= Math.min(differences, day); lag++) {
                    sum -= weights[lag] * r[day - lag];
                }
                return sum;
            }

            @Override
            public boolean differentiate(double[] means, double[] byMean, double[] byReturn, Gradient gradient) {
                double[] byDifference = new double[byMean.length];
                arma.differentiate(inner, byMean.clone(), byDifference, gradient);
                for (int t = 0; t < r.length; t++) {
                    byReturn[t] += byDifference[t];
                    for (int lag = 1; lag <= Math.min(differences, r.length - t); lag++) {
                        byReturn[t] += weights[lag] * (byDifference[t + lag] - byMean[t + lag]);
                    }
                }
                return true;
            }
        };
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
