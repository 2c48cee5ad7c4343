package org.quantail.service.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.VolatilityModel;
import org.quantail.api.service.Request;
import org.quantail.catalog.Resolved;
import org.quantail.engine.compose.InterceptRegression;
import org.quantail.engine.compose.MeanRegression;
import org.quantail.engine.compose.VarianceRegression;
import org.quantail.engine.compose.VolatilityInMean;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.service.input.Regressor;
import org.quantail.service.run.Run;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonInput;

/**
 * The options that restrict or extend every model of a grid.
 *
 * @param inMean sigma or variance, if either is added to the mean
 * @param additive whether the variance regressors are added to omega, and not a factor on the variance
 */
public record Extensions(
        boolean stationary,
        boolean targeting,
        Optional<String> inMean,
        List<String> meanRegressors,
        List<String> varianceRegressors,
        boolean additive) {
    private static final String VARIANCE = "variance";
    private static final String ADDITIVE = "additive";

    /** Reads the request. */
    public static Extensions of(Run run) {
        Request<?> request = run.request();
        return new Extensions(
                request.has("stationary"),
                request.has("variance-targeting"),
                request.value("in-mean", String.class),
                run.texts("mean-regressors"),
                run.texts("variance-regressors"),
                run.texts("regressor-form").contains(ADDITIVE));
    }

    /** Returns the options that a model needs in order to forecast. The others only bear on its estimation. */
    public Fields fields() {
        return new Fields()
                .put("in_mean", inMean)
                .put("mean_regressors", meanRegressors)
                .put("variance_regressors", varianceRegressors)
                .put("regressor_form", additive ? ADDITIVE : null);
    }

    /** Reads what {@link #fields} gave. */
    public static Extensions read(JsonInput json) {
        Optional<String> inMean = json.find("in_mean", String.class);
        if (inMean.isPresent() && !List.of("sigma", VARIANCE).contains(inMean.orElseThrow())) {
            throw json.damaged("in_mean");
        }
        Optional<String> form = json.find("regressor_form", String.class);
        if (!form.orElse(ADDITIVE).equals(ADDITIVE)) {
            throw json.damaged("regressor_form");
        }
        return new Extensions(
                false,
                false,
                inMean,
                json.list("mean_regressors", String.class),
                json.list("variance_regressors", String.class),
                form.isPresent());
    }

    boolean any() {
        return stationary || targeting || inMean.isPresent() || !regressors().isEmpty();
    }

    /** Returns the regressors of the mean and of the variance. */
    public List<Regressor> regressors() {
        return Stream.concat(meanRegressors.stream(), varianceRegressors.stream())
                .map(Regressor::parse)
                .distinct()
                .toList();
    }

    /** Returns the regressors of forecasts over so many days, which must be one day if there are any. */
    public List<Regressor> regressors(int horizon) {
        if (horizon > 1) {
            requireNoRegressors("--horizon");
        }
        return regressors();
    }

    /** Returns the columns that a forecast reads on the very day that it is for. */
    public List<String> sameDayColumns() {
        return regressors().stream()
                .filter(regressor -> regressor.lag() == 0)
                .map(Regressor::column)
                .toList();
    }

    /** Refuses any, for work that reaches beyond the next day. */
    public void requireNoRegressors(String what) {
        if (!regressors().isEmpty()) {
            throw new InputException(
                    what + " would need the regressors of days that are not known yet. Leave out the regressors.");
        }
    }

    private static List<String> names(List<String> typed) {
        return typed.stream()
                .map(text -> Regressor.parse(text).name())
                .distinct()
                .toList();
    }

    /** Returns a model with these extensions. */
    public ModelSpec spec(
            MeanModel mean, Resolved<VolatilityModel> named, Distribution distribution, Map<String, Double> fixed) {
        VolatilityModel volatility = named.plugin();
        if (additive) {
            if (!InterceptRegression.suits(volatility)) {
                throw new InputException(
                        "--regressor-form additive needs a model with an omega that can vary by the day, and "
                                + named.label() + " is not one. Use the multiplicative form, which suits every model.");
            }
            volatility = new InterceptRegression((RecursiveVolatility) volatility, names(varianceRegressors));
        }
        if (inMean.isPresent()) {
            if (!(volatility instanceof RecursiveVolatility recursive)) {
                throw new InputException("--in-mean needs a model in which the past determines the variance, and "
                        + named.label() + " is not one.");
            }
            volatility = new VolatilityInMean(recursive, inMean.orElseThrow().equals(VARIANCE));
        }
        if (!additive && !varianceRegressors.isEmpty()) {
            volatility = new VarianceRegression(volatility, names(varianceRegressors));
        }
        return new ModelSpec(
                meanRegressors.isEmpty() ? mean : new MeanRegression(mean, names(meanRegressors)),
                volatility,
                distribution,
                fixed,
                stationary,
                targeting);
    }
}
