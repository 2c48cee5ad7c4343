package org.quantail.service.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;
import org.quantail.api.result.ModelFit;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.Explained;
import org.quantail.engine.estimation.Fit;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.estimation.StandardErrors;
import org.quantail.engine.work.Workers;
import org.quantail.series.measure.Measure;
import org.quantail.service.input.Input;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Model;
import org.quantail.service.plan.Plan;
import org.quantail.service.run.ResultBuilder;
import org.quantail.support.rows.CsvOutput;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** A finished fit, with all that needs a plugin to compute. */
record Fitted(
        Input input,
        Candidate cell,
        Fit fit,
        OptionalDouble persistence,
        OptionalDouble halfLife,
        OptionalDouble longRunVolatility,
        Optional<Explained.Simulated> simulated,
        List<String> warnings) {
    // In log-likelihood. A smaller error moves the estimates by a small part of their standard errors.
    private static final double LARGE_SIMULATION_ERROR = 5;

    /** Estimates. This runs on a worker. */
    static Fitted of(Input input, Candidate cell) {
        cell.plugins().forEach(part -> Workers.enter(part.plugin()));
        cell.check(input, input.size(), 1);
        ModelSpec spec = Objects.requireNonNull(cell.model()).spec();
        Fit fit = new Estimator(spec, input.sample()).fit();
        Values values = fit.estimate().values();
        Innovation innovation = spec.distribution().innovation(values);
        VolatilityModel model = spec.volatility();
        Optional<Explained.Simulated> simulated = fit.sample().simulated();
        List<String> warnings = new ArrayList<>(fit.warnings());
        simulated
                .map(own -> Math.abs(own.logLikelihood() - fit.logLikelihood()))
                .filter(gap -> gap > LARGE_SIMULATION_ERROR)
                .ifPresent(gap -> warnings.add("the simulated log-likelihood is " + Text.decimals(gap, 1)
                        + " from the exact one, so the estimates may be off. Use more draws, or an exact estimator."));
        return new Fitted(
                input,
                cell,
                fit,
                model.persistence(values, innovation),
                model.halfLife(values, innovation),
                model.longRunVolatility(values, innovation),
                simulated,
                warnings);
    }

    Model model() {
        return Objects.requireNonNull(cell.model());
    }

    /** Returns the cells that name this fit in a CSV file. */
    List<String> names() {
        Model model = model();
        return Stream.of(
                        input.name(),
                        model.mean().label(),
                        model.volatility().label(),
                        model.distribution().label())
                .map(CsvOutput::cell)
                .toList();
    }

    /** Returns the measure that the model read. */
    Optional<Measure> measure() {
        return input.supplied().measure().filter(unused -> cell.inputs().contains(ModelInput.MEASURE));
    }

    void warn(ResultBuilder results) {
        Plan.warnIfShort(input, cell, input.size(), results);
        warnings.forEach(warning -> results.warn(input.name() + ": " + cell.label() + ": " + input.dated(warning)));
    }

    Map<String, ModelFit.Estimate> parameters() {
        Map<String, ModelFit.Estimate> parameters = new LinkedHashMap<>();
        for (Parameter parameter : fit.spec().parameters()) {
            String name = parameter.name();
            StandardErrors errors = fit.standardErrors().getOrDefault(name, StandardErrors.NONE);
            parameters.put(
                    name,
                    new ModelFit.Estimate(
                            fit.estimate().values().get(name),
                            errors.hessian(),
                            errors.outerProduct(),
                            errors.robust(),
                            status(parameter)));
        }
        return Collections.unmodifiableMap(parameters);
    }

    private ModelFit.Status status(Parameter parameter) {
        if (!fit.spec().estimates(parameter)) {
            return ModelFit.Status.FIXED;
        }
        if (!fit.spec().searches(parameter)) {
            return ModelFit.Status.BY_RULE;
        }
        return fit.estimate().onBound().contains(parameter.name()) ? ModelFit.Status.ON_BOUND : ModelFit.Status.FREE;
    }

    Fields fields() {
        Fields parameters = new Fields();
        for (Parameter parameter : fit.spec().parameters()) {
            StandardErrors errors = fit.standardErrors().getOrDefault(parameter.name(), StandardErrors.NONE);
            parameters.put(
                    parameter.name(),
                    new Fields()
                            .put("estimate", fit.estimate().parameters().get(parameter.name()))
                            .put("se", errors.hessian())
                            .put("se_opg", errors.outerProduct())
                            .put("se_robust", errors.robust())
                            .put("fixed", !fit.spec().estimates(parameter))
                            .put("on_bound", fit.estimate().onBound().contains(parameter.name())));
        }
        return cell.fields(input.name())
                .put("n", fit.days())
                .put("from", input.series().date(0))
                .put("to", input.series().date(input.size() - 1))
                .put("converged", fit.estimate().converged())
                .put("loglik", fit.logLikelihood())
                .put("loglik_joint", fit.jointLogLikelihood())
                .put("loglik_simulated", simulated.map(Explained.Simulated::logLikelihood))
                .put("loglik_mc_error", simulated.map(Explained.Simulated::error))
                .put("aic", fit.aic())
                .put("bic", fit.bic())
                .put("persistence", persistence)
                .put("half_life", halfLife)
                .put("long_run_volatility", longRunVolatility)
                .put("measure", measure().map(Measure::name))
                .put("parameters", parameters);
    }
}
