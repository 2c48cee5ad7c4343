package org.quantail.api.service;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.api.result.Specification;

/**
 * A request that names models. Each is an id, perhaps with arguments, such as {@code garch:2:1}. Several means, models
 * and distributions run in every combination. What is left out comes from the installation's settings.
 *
 * @param <R> the request's own type
 */
public abstract sealed class ModelRequest<R extends ModelRequest<R>> extends Request<R>
        permits FitRequest, RiskRequest, SimulateRequest {
    ModelRequest(List<Data> data, Map<String, List<Object>> given) {
        super(data, given);
    }

    /** Names mean models, such as {@code zero} or {@code arma:1:0}. */
    public final R means(String... ids) {
        return withSome("mean", ids);
    }

    /** Names volatility models, such as {@code gjr}; or {@code auto}, the standing combination of the settings. */
    public final R models(String... ids) {
        return withSome("model", ids);
    }

    /** Names distributions, such as {@code skewt}. */
    public final R distributions(String... ids) {
        return withSome("dist", ids);
    }

    /** Names the mean, volatility model and distribution of an earlier result. Options such as {@link #fix} are not among them. */
    public final R using(Specification model) {
        return with("mean", parts(model.mean()))
                .with("model", parts(model.model()))
                .with("dist", parts(model.distribution()));
    }

    static String[] parts(Optional<String> id) {
        return id.stream().toArray(String[]::new);
    }

    /** Names each day's variance, for a model that reads it: a column, {@code range}, or {@code rv:5} for five-minute returns. */
    public final R measure(String measure) {
        return with("measure", measure);
    }

    /** Holds one more parameter at a value. */
    public final R fix(String parameter, double value) {
        return withMore("fix", parameter + "=" + value);
    }

    /** Limits the threads. By default there is one for each core, and the results are the same on any number. */
    public final R threads(int count) {
        return with("threads", String.valueOf(count));
    }

    @Override
    public void check() {
        super.check();
        assignments("fix");
        if (has("regressor-form") && !has("variance-regressors")) {
            throw new InputException("--regressor-form is for --variance-regressors. Name some, or leave it out.");
        }
        for (String measure : values("measure", String.class)) {
            if (measure.isBlank() || (measure.startsWith("rv:") && !measure.matches("rv:[1-9]\\d{0,2}"))) {
                throw new InputException("--measure is '" + measure
                        + "', but must be a column, range, or rv:MINUTES with 1 to 999 minutes.");
            }
        }
        if (has("variance-regressors")
                && (has("variance-targeting") || values("in-mean", String.class).contains("variance"))) {
            throw new InputException(
                    "--variance-regressors cannot be combined with --variance-targeting or --in-mean variance. Leave one out.");
        }
    }

    final boolean hasRegressors() {
        return has("mean-regressors") || has("variance-regressors");
    }
}
