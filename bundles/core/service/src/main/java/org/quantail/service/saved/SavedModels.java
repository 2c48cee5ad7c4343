package org.quantail.service.saved;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quantail.api.InputException;
import org.quantail.api.model.ModelInput;
import org.quantail.api.result.Unit;
import org.quantail.api.service.Data;
import org.quantail.service.input.DeclaredInputs;
import org.quantail.service.input.Input;
import org.quantail.service.input.TableReader;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Extensions;
import org.quantail.service.plan.Grid;
import org.quantail.service.plan.Model;
import org.quantail.service.plan.Plan;
import org.quantail.service.plan.RiskGrid;
import org.quantail.service.run.ResultBuilder;
import org.quantail.service.run.Run;
import org.quantail.support.rows.JsonInput;

/** The file that {@code fit --save} wrote: the models of one series or several, and the days that they were estimated on. */
public final class SavedModels {
    static final String FORMAT = "quantail-models";
    static final int VERSION = 1;

    private final Run run;
    private final String file;
    private final Extensions extensions;
    private final Optional<SavedAuto> auto;
    private final List<Series> series = new ArrayList<>();

    private record Series(SavedSample sample, List<SavedModel> models) {}

    /** Reads the file. */
    public SavedModels(Run run, Data data) {
        this.run = run;
        this.file = data.name();
        JsonInput json =
                JsonInput.parse(file, content(data)).require(FORMAT, "a file that fit --save has written", VERSION);
        requireUnit(json);
        auto = json.find("auto", Map.class).map(unused -> new SavedAuto(json.object("auto")));
        extensions = Extensions.read(json.object("extensions"));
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

    static String word(Unit unit) {
        return unit.name().toLowerCase(Locale.ROOT);
    }

    /** A file that names no unit is older than the others. */
    private void requireUnit(JsonInput json) {
        String saved = json.find("unit", String.class).orElse(word(Unit.PERCENT));
        if (!saved.equals(word(run.unit()))) {
            throw new InputException(file + " has models of "
                    + switch (saved) {
                        case "percent" -> "returns in percent. Read the data as prices or returns";
                        case "absolute" -> "absolute changes. Read the data with --changes absolute";
                        case "pnl" -> "P&L. Read the data with --returns pnl";
                        default -> throw json.damaged("unit");
                    }
                    + ", or fit again.");
        }
    }

    private byte[] content(Data data) {
        try {
            return TableReader.content(run, data);
        } catch (InputException e) {
            throw new InputException("--load " + file + ": " + e.getMessage(), e);
        }
    }

    /** Returns the extensions that the models were fitted with. */
    public Extensions extensions() {
        return extensions;
    }

    /** Returns what supplies the models' inputs as they were when fitted. Measures that differ were each their file's best. */
    public DeclaredInputs inputs() {
        List<ModelInput> declared = series.stream()
                .flatMap(one -> one.models().stream())
                .flatMap(model -> model.inputs(run.lease()).stream())
                .toList();
        return new DeclaredInputs(run, declared, common(SavedSample::measure), common(SavedSample::measureUnit));
    }

    private Optional<String> common(Function<SavedSample, Optional<String>> setting) {
        List<Optional<String>> all =
                series.stream().map(Series::sample).map(setting).distinct().toList();
        return all.size() == 1 ? all.get(0) : Optional.empty();
    }

    /** Plans the forecasts of a series by the models that were saved for it. One that cannot be used fails alone. */
    public void plan(Input input, Plan plan) {
        ResultBuilder results = run.results();
        Series saved;
        Continuation continued;
        try {
            saved = seriesFor(input);
            continued = Continuation.of(saved.sample(), input);
        } catch (InputException e) {
            results.refuse(input.name(), input.name(), e);
            return;
        }
        continued.warning().ifPresent(warning -> results.warn(input.name() + ": " + warning));
        List<Model> models = new ArrayList<>();
        List<Model> shown = new ArrayList<>();
        for (SavedModel model : saved.models()) {
            try {
                models.add(model.resolve(
                        run.lease(), extensions, run.workers(), warning -> results.warn(file + ": " + warning)));
                if (!model.isMemberOnly()) {
                    shown.add(models.get(models.size() - 1));
                }
            } catch (InputException e) {
                results.fail(model.fields(input.name()), file + ": " + model.label() + ": " + e.getMessage(), e);
            }
        }
        if (run.request().has("method") && saved.models().stream().allMatch(SavedModel::isMemberOnly)) {
            throw new InputException(
                    file + " holds auto, which has methods of its own, so --method cannot apply. Leave it out.");
        }
        List<Candidate> rows = new ArrayList<>(new Grid(run).withMethods(shown, run.texts("method")));
        auto.ifPresent(standing -> rows.add(standing.row(run, models)));
        plan.add(input.withSample(continued.sample()), RiskGrid.withCombinations(run, rows), continued.refits());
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
