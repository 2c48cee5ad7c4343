package org.quantail.report;

import com.fasterxml.jackson.core.io.NumberInput;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.quantail.support.rows.CsvOutput;

/** Some rows of one of a run's CSV files. */
record CsvRows(List<NamedCsvRecord> records) {
    /** The columns, and the fields of a result, that name a series. */
    static final List<String> SERIES = List.of("series");

    /** Those that name a fit. */
    static final List<String> FIT = List.of("series", "mean", "model", "dist", "correlation");

    /** Those that name a cell of a grid. */
    static final List<String> CELL = List.of("series", "mean", "model", "dist", "correlation", "method");

    /** Passes on each stretch of rows that agree in some columns, so that a large file is never held whole. */
    static void read(ReportedRun run, String name, List<String> keyColumns, BiConsumer<List<String>, CsvRows> receiver)
            throws IOException {
        Optional<Path> file = run.files().apply(name);
        if (file.isEmpty()) {
            return;
        }
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file.get())) {
            List<String> current = List.of();
            List<NamedCsvRecord> stretch = new ArrayList<>();
            for (NamedCsvRecord row : csv) {
                // Only a run with a correlation model has that column.
                List<String> key = keyColumns.stream()
                        .map(column -> row.findField(column).orElse(""))
                        .toList();
                if (!key.equals(current) && !stretch.isEmpty()) {
                    receiver.accept(current, new CsvRows(stretch));
                    stretch = new ArrayList<>();
                }
                current = key;
                stretch.add(row);
            }
            if (!stretch.isEmpty()) {
                receiver.accept(current, new CsvRows(stretch));
            }
        }
    }

    /** Returns a result's names as a CSV file spells them. */
    static List<String> key(JsonValue result, List<String> keyColumns) {
        return keyColumns.stream()
                .map(name -> CsvOutput.cell(result.get(name).value()))
                .toList();
    }

    int size() {
        return records.size();
    }

    Map<String, CsvRows> by(String column) {
        Map<String, CsvRows> groups = new LinkedHashMap<>();
        for (NamedCsvRecord row : records) {
            groups.computeIfAbsent(row.getField(column), key -> new CsvRows(new ArrayList<>()))
                    .records
                    .add(row);
        }
        return groups;
    }

    List<String> texts(String column) {
        return records.stream().map(row -> row.getField(column)).toList();
    }

    /** Returns a column, with NaN for an empty cell. */
    double[] numbers(String column) {
        return texts(column).stream()
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : NumberInput.parseDouble(cell, true))
                .toArray();
    }

    /** Returns a column if every row has a number in it. */
    Optional<double[]> whole(String column) {
        return Optional.of(numbers(column))
                .filter(values -> Arrays.stream(values).allMatch(Double::isFinite));
    }
}
