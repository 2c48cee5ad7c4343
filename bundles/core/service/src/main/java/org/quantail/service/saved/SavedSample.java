package org.quantail.service.saved;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantail.api.model.Sample;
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
 */
record SavedSample(String name, List<LocalDate> dates, double[] returns, Map<String, double[]> regressors) {
    static SavedSample of(Input input, List<Regressor> wanted) {
        Map<String, double[]> regressors = new LinkedHashMap<>();
        wanted.forEach(regressor -> regressors.put(
                regressor.name(), Arrays.copyOf(input.sample().regressor(regressor.name()), input.size())));
        return new SavedSample(
                input.name(), input.series().dates(), input.sample().values(), regressors);
    }

    static SavedSample read(JsonInput json) {
        double[] returns = numbers(json, "returns");
        Map<String, double[]> regressors = json.object("regressors").each(SavedSample::numbers);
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
                || regressors.values().stream().anyMatch(values -> values.length != returns.length)) {
            throw json.damaged("returns");
        }
        return new SavedSample(json.text("series"), dates, returns, regressors);
    }

    private static double[] numbers(JsonInput json, String name) {
        return json.list(name, Number.class).stream()
                .mapToDouble(Number::doubleValue)
                .toArray();
    }

    /** Adds the sample to the fields of its series. */
    Fields write(Fields series) {
        Fields columns = new Fields();
        regressors.forEach((column, values) ->
                columns.put(column, Arrays.stream(values).boxed().toList()));
        return series.put("dates", dates)
                .put("returns", Arrays.stream(returns).boxed().toList())
                .put("regressors", columns);
    }

    int size() {
        return returns.length;
    }

    Sample sample() {
        Sample sample = Sample.of(returns);
        for (Map.Entry<String, double[]> regressor : regressors.entrySet()) {
            sample = sample.withRegressor(regressor.getKey(), regressor.getValue());
        }
        return sample;
    }
}
