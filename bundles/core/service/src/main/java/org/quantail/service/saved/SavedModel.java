package org.quantail.service.saved;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quantail.api.InputException;
import org.quantail.api.Plugin;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Resolved;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.work.Workers;
import org.quantail.service.plan.Extensions;
import org.quantail.service.plan.Model;
import org.quantail.service.run.Failures;
import org.quantail.service.run.ResultBuilder;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonInput;
import org.quantail.support.text.Text;

/** One model of a file that {@code fit --save} wrote. */
record SavedModel(JsonInput json, SavedSample sample) {
    /** Far below anything that a likelihood-ratio test could see, and far above rounding. */
    private static final double SAME_LIKELIHOOD = 0.01;

    /** Returns the fields that open a result. */
    Fields fields(String series) {
        return Fields.of(series, ResultBuilder.NO_MODEL)
                .put("mean", json.text("mean"))
                .put("model", json.text("model"))
                .put("dist", json.text("dist"));
    }

    /** Tells whether it was fitted only as a member of the standing forecast. */
    boolean isMemberOnly() {
        return json.find("member_only", Boolean.class).orElse(false);
    }

    String label() {
        return json.text("model") + " " + json.text("dist");
    }

    /**
     * Returns the model with today's plugins, which must give the saved likelihood on the saved days.
     *
     * @throws InputException if a plugin is missing, or has become another model
     */
    Model resolve(Lease lease, Extensions extensions, Workers workers, Consumer<String> warnings) {
        Resolved<MeanModel> mean = plugin(lease, MeanModel.class);
        Resolved<VolatilityModel> volatility = plugin(lease, VolatilityModel.class);
        Resolved<Distribution> distribution = plugin(lease, Distribution.class);
        ModelSpec spec = extensions.spec(mean.plugin(), volatility, distribution.plugin(), Map.of());
        List<Resolved<?>> plugins = List.of(mean, volatility, distribution);
        String changes =
                plugins.stream().map(this::change).flatMap(Optional::stream).collect(Collectors.joining());
        Estimate estimate = estimate();
        Set<String> names = spec.parameters().stream().map(Parameter::name).collect(Collectors.toSet());
        if (!names.equals(estimate.parameters().keySet())) {
            throw new InputException(changes + "The model's parameters are not those that were saved. Fit it again.");
        }
        double saved = json.number("loglik").doubleValue();
        double now = workers.submit(() -> {
                    spec.plugins().forEach(Workers::enter);
                    return Evaluation.of(
                                    spec,
                                    estimate.values(),
                                    sample.sample(spec.volatility().inputs()))
                            .filter()
                            .logLikelihood();
                })
                .await(failure -> {
                    throw new InputException(changes + Failures.describe(failure, plugins), failure);
                });
        if (!(Math.abs(now - saved) <= SAME_LIKELIHOOD)) {
            throw new InputException(
                    changes + "On the saved days the log-likelihood was " + Text.decimals(saved, 2) + " and is now "
                            + Text.decimals(now, 2) + ", so this is not the model that was saved. Fit it again.");
        }
        if (!changes.isEmpty()) {
            warnings.accept(changes + "The model still gives the saved likelihood.");
        }
        return new Model(mean, volatility, distribution, spec, estimate, null);
    }

    /** Returns the inputs that the model declares. A fault in it is left for {@link #resolve} to report. */
    List<ModelInput> inputs(Lease lease) {
        try {
            return plugin(lease, VolatilityModel.class).plugin().inputs();
        } catch (InputException e) {
            return List.of();
        }
    }

    private Estimate estimate() {
        Map<String, Double> parameters = json.object("parameters")
                .each((values, name) -> values.number(name).doubleValue());
        boolean converged = json.find("converged", Boolean.class).orElseThrow(() -> json.damaged("converged"));
        return new Estimate(parameters, converged, List.of(), List.of(), List.of(), 0, 0);
    }

    private <T extends Plugin> Resolved<T> plugin(Lease lease, Class<T> spi) {
        Kind kind = Kind.of(spi);
        String name = json.text(kind.word());
        if (!lease.has(kind, name)) {
            throw new InputException("the " + kind.word() + " " + name + " is not installed. It came from "
                    + bundle(component(kind)) + ": deploy that.");
        }
        return lease.resolve(spi, name);
    }

    private JsonInput component(Kind kind) {
        return json.objects("components").stream()
                .filter(component -> component.text("kind").equals(kind.word()))
                .findFirst()
                .orElseThrow(() -> json.damaged("components"));
    }

    private static String bundle(JsonInput component) {
        return component.text("bundle") + " " + component.text("version");
    }

    private Optional<String> change(Resolved<?> plugin) {
        JsonInput was = component(plugin.provider().kind());
        String now = plugin.provider().bundle() + " " + plugin.provider().version();
        return was.find("sha256", String.class)
                        .equals(plugin.provider().digest().get())
                ? Optional.empty()
                : Optional.of(plugin.label() + " was saved with " + bundle(was) + ", and is now from "
                        + (now.equals(bundle(was)) ? "another build of it" : now) + ". ");
    }
}
