package org.quantail.service.saved;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quantail.engine.estimation.Fit;
import org.quantail.service.input.Input;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Combined;
import org.quantail.service.plan.Extensions;
import org.quantail.service.plan.Model;
import org.quantail.service.run.PendingFile;
import org.quantail.service.run.Run;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonOutput;

/** Writes the file of fitted models, for {@link SavedModels} to read. */
public final class ModelSaver {
    private final Run run;
    private final Optional<Fields> auto;
    private final List<Candidate> onlyForAuto;

    private final Map<Input, List<Fields>> models = new LinkedHashMap<>();

    /** Refuses a file that cannot be written, before the work. */
    public ModelSaver(Run run, Optional<Combined> auto, List<Candidate> onlyForAuto) {
        this.run = run;
        this.auto = auto.filter(unused -> run.request().has("save")).map(SavedAuto::fields);
        this.onlyForAuto = onlyForAuto;
        run.checkOutput("save");
    }

    /** Adds a fit, if the request saves them. */
    public void add(Input input, Candidate cell, Fit fit) {
        if (!run.request().has("save")) {
            return;
        }
        Model model = Objects.requireNonNull(cell.model());
        models.computeIfAbsent(input, unused -> new ArrayList<>())
                .add(new Fields()
                        .put("mean", model.mean().label())
                        .put("model", model.volatility().label())
                        .put("dist", model.distribution().label())
                        .put("parameters", fit.estimate().parameters())
                        .put("member_only", onlyForAuto.contains(cell))
                        .put("converged", fit.estimate().converged())
                        .put("loglik", fit.logLikelihood())
                        .put(
                                "components",
                                cell.plugins().stream()
                                        .map(plugin -> Fields.of(plugin.provider()))
                                        .toList()));
    }

    /** Writes the file. If no model could be fitted, an older file stays as it was. */
    public void write(Extensions extensions) {
        if (models.isEmpty()) {
            return;
        }
        List<Fields> series = new ArrayList<>();
        models.forEach((input, fits) -> series.add(SavedSample.of(input, extensions.regressors())
                .write(new Fields().put("series", input.name()).put("models", fits))));
        try (PendingFile out = run.output("save").orElseThrow()) {
            JsonOutput.write(
                    new Fields()
                            .put("format", SavedModels.FORMAT)
                            .put("version", SavedModels.VERSION)
                            .put("unit", SavedModels.word(run.unit()))
                            .put("extensions", extensions.fields())
                            .put("auto", auto)
                            .put("series", series),
                    out);
            out.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
