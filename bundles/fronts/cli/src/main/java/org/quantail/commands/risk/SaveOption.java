package org.quantail.commands.risk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.Console;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonOutput;
import picocli.CommandLine.Option;

/** The option that saves fitted models, for {@link SavedModels} to read. */
final class SaveOption {
    @Option(
            names = "--save",
            paramLabel = "FILE",
            order = 61,
            description = "Save the fitted models to this file, for forecast --load.")
    private @Nullable String file;

    private final Map<Input, List<Fields>> models = new LinkedHashMap<>();

    /** Refuses a file that cannot be written, before the work. */
    void check(Console console, List<String> inputs) {
        if (file != null) {
            PendingFile.check(console, "--save", file, inputs);
        }
    }

    void add(Fitted fitted) {
        if (file == null) {
            return;
        }
        Model model = fitted.model();
        models.computeIfAbsent(fitted.input(), unused -> new ArrayList<>())
                .add(new Fields()
                        .put("mean", model.mean().label())
                        .put("model", model.volatility().label())
                        .put("dist", model.distribution().label())
                        .put("parameters", fitted.fit().estimate().parameters())
                        .put("converged", fitted.fit().estimate().converged())
                        .put("loglik", fitted.fit().logLikelihood())
                        .put(
                                "components",
                                fitted.cell().plugins().stream()
                                        .map(plugin -> Fields.of(plugin.provider()))
                                        .toList()));
    }

    /** Writes the file. If no model could be fitted, an older file stays as it was. */
    void write(Console console, List<String> inputs, ExtensionOptions extensions) {
        if (file == null || models.isEmpty()) {
            return;
        }
        List<Fields> series = new ArrayList<>();
        models.forEach((input, fits) -> series.add(SavedSample.of(input, extensions.regressors())
                .write(new Fields().put("series", input.name()).put("models", fits))));
        try (PendingFile out = new PendingFile(console, "--save", file, inputs)) {
            JsonOutput.write(
                    new Fields()
                            .put("format", SavedModels.FORMAT)
                            .put("version", SavedModels.VERSION)
                            .put("extensions", extensions.fields())
                            .put("series", series),
                    out);
            out.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
