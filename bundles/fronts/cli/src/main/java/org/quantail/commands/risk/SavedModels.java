package org.quantail.commands.risk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.quantail.api.InputException;
import org.quantail.commands.Invocation;
import org.quantail.engine.work.Workers;
import org.quantail.support.files.FileErrors;
import org.quantail.support.rows.JsonInput;

/** The file that {@code fit --save} wrote: the models of one series or several, and the days that they were estimated on. */
final class SavedModels {
    static final String FORMAT = "quantail-models";
    static final int VERSION = 1;

    private final Invocation invocation;
    private final String file;
    private final ExtensionOptions extensions;
    private final List<Series> series = new ArrayList<>();

    private record Series(SavedSample sample, List<SavedModel> models) {}

    SavedModels(Invocation invocation, String file) {
        this.invocation = invocation;
        this.file = file;
        JsonInput json =
                JsonInput.parse(file, content()).require(FORMAT, "a file that fit --save has written", VERSION);
        extensions = ExtensionOptions.read(json.object("extensions"));
        for (JsonInput one : json.objects("series")) {
            SavedSample sample = SavedSample.read(one);
            List<SavedModel> models = one.objects("models").stream()
                    .map(model -> new SavedModel(model, sample))
                    .toList();
            if (models.isEmpty()) {
                throw one.damaged("models");
            }
            series.add(new Series(sample, models));
        }
    }

    private byte[] content() {
        Path path = invocation.console().resolve(file);
        try {
            byte[] content = Files.readAllBytes(path);
            invocation.recording().read(file, content);
            return content;
        } catch (IOException e) {
            throw new InputException("--load " + file + ": " + FileErrors.explain(path, e), e);
        }
    }

    ExtensionOptions extensions() {
        return extensions;
    }

    /** Plans the forecasts of a series by the models that were saved for it. One that cannot be used fails alone. */
    void plan(Input input, Grid grid, List<String> methods, Plan plan, Workers workers, Findings findings) {
        Series saved;
        Continuation continued;
        try {
            saved = seriesFor(input);
            continued = Continuation.of(saved.sample(), input);
        } catch (InputException e) {
            findings.fail(Combination.NONE.fields(input.name()), input.name() + ": " + e.getMessage(), e);
            return;
        }
        continued.warning().ifPresent(warning -> findings.warn(input.name() + ": " + warning));
        List<Model> models = new ArrayList<>();
        for (SavedModel model : saved.models()) {
            try {
                models.add(model.resolve(
                        invocation.lease(), extensions, workers, warning -> findings.warn(file + ": " + warning)));
            } catch (InputException e) {
                findings.fail(model.fields(input.name()), file + ": " + model.label() + ": " + e.getMessage(), e);
            }
        }
        plan.add(
                new Input(input.name(), input.file(), input.series(), continued.sample()),
                grid.withMethods(models, methods),
                continued.refits());
    }

    /** Files and columns get renamed, so a series that has no namesake is known by its returns. */
    private Series seriesFor(Input input) {
        return series.stream()
                .filter(one -> series.size() == 1 || one.sample().name().equals(input.name()))
                .findFirst()
                .or(() ->
                        series.stream().filter(one -> isContinuedBy(one, input)).findFirst())
                .orElseThrow(() -> new InputException(file + " has no model of this series. It has models of "
                        + series.stream().map(one -> one.sample().name()).collect(Collectors.joining(", ")) + "."));
    }

    private static boolean isContinuedBy(Series saved, Input input) {
        try {
            return Continuation.of(saved.sample(), input).warning().isEmpty();
        } catch (InputException e) {
            return false;
        }
    }
}
