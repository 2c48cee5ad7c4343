package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.VolatilityModel;
import org.quantail.catalog.Resolved;
import org.quantail.engine.compose.MeanRegression;
import org.quantail.engine.compose.VarianceRegression;
import org.quantail.engine.compose.VolatilityInMean;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonInput;
import picocli.CommandLine.Option;

/** The options that restrict or extend every model of a grid. */
final class ExtensionOptions {
    enum InMean {
        SIGMA,
        VARIANCE
    }

    @Option(names = "--stationary", order = 15, description = "Keep persistence below 1.")
    private boolean stationary;

    @Option(
            names = "--variance-targeting",
            order = 16,
            description = "Set omega so that long-run volatility is the sample's standard deviation.")
    private boolean targeting;

    @Option(
            names = "--in-mean",
            paramLabel = "FORM",
            order = 17,
            description = "Add sigma or variance to the mean, as a risk premium.")
    private @Nullable InMean inMean;

    @Option(
            names = "--mean-regressors",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            order = 18,
            description = "Columns that explain the mean: NAME on the return's own row, NAME:1 on the row before.")
    private List<String> meanRegressors = new ArrayList<>();

    @Option(
            names = "--variance-regressors",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            order = 19,
            description = "Columns that explain the log of the variance, named likewise.")
    private List<String> varianceRegressors = new ArrayList<>();

    /** Returns the options that a model needs in order to forecast. The others only bear on its estimation. */
    Fields fields() {
        return new Fields()
                .put("in_mean", inMean == null ? null : word(inMean))
                .put("mean_regressors", meanRegressors)
                .put("variance_regressors", varianceRegressors);
    }

    /** Reads what {@link #fields} gave. */
    static ExtensionOptions read(JsonInput json) {
        ExtensionOptions options = new ExtensionOptions();
        options.inMean = json.find("in_mean", String.class)
                .map(saved -> Stream.of(InMean.values())
                        .filter(form -> word(form).equals(saved))
                        .findFirst()
                        .orElseThrow(() -> json.damaged("in_mean")))
                .orElse(null);
        options.meanRegressors = json.list("mean_regressors", String.class);
        options.varianceRegressors = json.list("variance_regressors", String.class);
        return options;
    }

    private static String word(InMean form) {
        return form.name().toLowerCase(Locale.ROOT);
    }

    boolean any() {
        return stationary || targeting || inMean != null || !regressors().isEmpty();
    }

    List<Regressor> regressors() {
        return Stream.concat(meanRegressors.stream(), varianceRegressors.stream())
                .map(Regressor::parse)
                .distinct()
                .toList();
    }

    /** Returns the regressors of forecasts over so many days, which must be one day if there are any. */
    List<Regressor> regressors(int horizon) {
        if (horizon > 1) {
            requireNoRegressors("--horizon");
        }
        return regressors();
    }

    /** Returns the columns that a forecast reads on the very day that it is for. */
    List<String> sameDayColumns() {
        return regressors().stream()
                .filter(regressor -> regressor.lag() == 0)
                .map(Regressor::column)
                .toList();
    }

    void requireNoRegressors(String what) {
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

    ModelSpec spec(
            MeanModel mean, Resolved<VolatilityModel> named, Distribution distribution, Map<String, Double> fixed) {
        VolatilityModel volatility = named.plugin();
        if (inMean != null) {
            if (!(volatility instanceof RecursiveVolatility recursive)) {
                throw new InputException("--in-mean needs a model in which the past determines the variance, and "
                        + named.label() + " is not one.");
            }
            volatility = new VolatilityInMean(recursive, inMean == InMean.VARIANCE);
        }
        if (!varianceRegressors.isEmpty()) {
            if (inMean == InMean.VARIANCE || targeting) {
                throw new InputException(
                        "--variance-regressors cannot be combined with --variance-targeting or --in-mean variance. Leave one out.");
            }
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
