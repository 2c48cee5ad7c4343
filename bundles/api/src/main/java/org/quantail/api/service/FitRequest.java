package org.quantail.api.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.quantail.api.InputException;

/** Asks for the estimates of models. */
public final class FitRequest extends ModelRequest<FitRequest> {
    private static final List<RequestOption> OPTIONS = Options.join(List.of(
            Options.DATA,
            Options.MODELS,
            Options.EXTENSIONS,
            List.of(
                    RequestOption.choice(
                            "select",
                            "CRITERION",
                            List.of("aic", "bic"),
                            "aic or bic: pick the orders of the mean and the model that you have not given."),
                    RequestOption.integer("max-order", "N", 1, 10, "The highest order that --select tries. Default: 2.")
                            .byDefault("2"),
                    Options.DIAGNOSTICS,
                    RequestOption.output(
                            "volatility",
                            "Write each day's predicted, filtered and smoothed volatility as CSV, and any regimes' probabilities."),
                    RequestOption.output("save", "Save the fitted models to this file, for forecast --load."),
                    Options.THREADS)));

    private FitRequest(List<Data> data, Map<String, List<Object>> given) {
        super(data, given);
    }

    /** Returns a request for some data, with every option at its default. */
    public static FitRequest of(Data... data) {
        return new FitRequest(List.of(data), Map.of());
    }

    @Override
    FitRequest copy(List<Data> otherData, Map<String, List<Object>> otherValues) {
        return new FitRequest(otherData, otherValues);
    }

    @Override
    public List<RequestOption> options() {
        return OPTIONS;
    }

    /** Names the diagnostics, or {@code none}. By default there are all that apply. */
    public FitRequest tests(String... ids) {
        return withSome("tests", ids);
    }

    /** Saves the fitted models to a file, for {@link ForecastRequest#load}. */
    public FitRequest save(Path file) {
        return with("save", file.toString());
    }

    @Override
    public void check() {
        super.check();
        if (has("max-order") && !has("select")) {
            throw new InputException(
                    "--max-order limits --select, which is not given. Add --select aic or --select bic.");
        }
    }
}
