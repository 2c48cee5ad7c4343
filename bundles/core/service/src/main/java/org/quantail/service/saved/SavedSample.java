package org.quantail.service.saved;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Sample;
import org.quantail.series.measure.Measure;
import org.quantail.service.input.Input;
import org.quantail.service.input.Regressor;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonInput;

/**
 * The days that saved models were estimated on.
 *
 * @param name what results called the series
 * @param dates empty if it had none
 * @param regressors a value for each day, by name
 * @param inputs those that the models declared, likewise, with NaN for no value
 * @param measure how the measure among them was named
 * @param measureUnit and the unit of its column
 */
record SavedSample(
        String name,
        List<LocalDate> dates,
        double[] returns,
        Map<String, double[]> regressors,
        Map<String, double[]> inputs,
        Optional<String> measure,
        Optional<String> measureUnit) {
    static SavedSample of(Input input, List<Regressor> wanted) {
        Map<String, double[]> regressors = new LinkedHashMap<>();
        wanted.forEach(regressor -> regressors.put(
                regressor.name(), Arrays.copyOf(input.sample().regressor(regressor.name()), input.size())));
        Map<String, double[]> inputs = new LinkedHashMap<>();
        input.supplied().values().forEach((declared, values) -> inputs.put(declared.name(), values));
        Optional<Measure> measure = input.supplied().measure();
        return new SavedSample(
                input.name(),
                input.series().dates(),
                input.sample().values(),
                regressors,
                inputs,
                measure.map(Measure::name),
                measure.flatMap(Measure::unit));
    }

    static SavedSample read(JsonInput json) {
        double[] returns = numbers(json, "returns");
        Map<String, double[]> regressors = json.object("regressors").each(SavedSample::numbers);
        Map<String, double[]> inputs = json.find("inputs", Object.class).isPresent()
                ? json.object("inputs").each(SavedSample::withGaps)
                : Map.of();
        List<LocalDate> dates;
        try {
            dates = json.list("dates", String.class).stream()
                    .map(LocalDate::parse)
                    .toList();
        } catch (DateTimeException e) {
            throw json.damaged("dates");
        }
        if (returns.length == 0
                || (!dates.isEmpty() && dates.size() != returns.length)
                || Stream.concat(regressors.values().stream(), inputs.values().stream())
                        .anyMatch(values -> values.length != returns.length)) {
            throw json.damaged("returns");
        }
        return new SavedSample(
                json.text("series"),
                dates,
                returns,
                regressors,
                inputs,
                json.find("measure", String.class),
                json.find("measure_unit", String.class));
    }

    private static double[] numbers(JsonInput json, String name) {
        return json.list(name, Number.class).stream()
                .mapToDouble(Number::doubleValue)
                .toArray();
    }

    private static double[] withGaps(JsonInput json, String name) {
        List<?> items = json.find(name, List.class).orElseThrow(() -> json.damaged(name));
        if (items.stream().anyMatch(item -> item != null && !(item instanceof Number))) {
            throw json.damaged(name);
        }
        return items.stream()
                .mapToDouble(item -> item instanceof Number number ? number.doubleValue() : Double.NaN)
                .toArray();
    }

    /** Adds the sample to the fields of its series. */
    Fields write(Fields series) {
        series.put("dates", dates)
                .put("returns", Arrays.stream(returns).boxed().toList())
                .put("regressors", columns(regressors));
        return inputs.isEmpty()
                ? series
                : series.put("inputs", columns(inputs)).put("measure", measure).put("measure_unit", measureUnit);
    }

    private static Fields columns(Map<String, double[]> byName) {
        Fields columns = new Fields();
        byName.forEach((column, values) ->
                columns.put(column, Arrays.stream(values).boxed().toList()));
        return columns;
    }

    /** Returns an input's saved values, which are all NaN if it was not saved. */
    double[] input(ModelInput input) {
        return inputs.getOrDefault(
                input.name(),
                DoubleStream.generate(() -> Double.NaN).limit(size()).toArray());
    }

    int size() {
        return returns.length;
    }

    Sample sample(List<ModelInput> declared) {
        Sample sample = Sample.of(returns);
        for (ModelInput input : declared) {
            sample = sample.withInput(input, input(input));
        }
        for (Map.Entry<String, double[]> regressor : regressors.entrySet()) {
            sample = sample.withRegressor(regressor.getKey(), regressor.getValue());
        }
        return sample;
    }
}
