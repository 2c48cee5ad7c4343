package org.quantail.commands.risk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.api.data.Table;
import org.quantail.api.model.Sample;
import org.quantail.commands.Invocation;
import org.quantail.series.ReturnSeries;
import org.quantail.series.SeriesTable;
import org.quantail.series.Tables;
import org.quantail.support.text.Text;

/** Reads the series that a command names. One that cannot be read fails alone. */
final class InputReader {
    private final Invocation invocation;
    private final DataOptions options;
    private final Findings findings;
    private final List<String> sources = new ArrayList<>();
    private final Map<Calendar, Calendar> calendars = new HashMap<>();
    private List<Regressor> regressors = List.of();
    private Map<String, Double> nextValues = Map.of();

    InputReader(Invocation invocation, DataOptions options, Findings findings) {
        this.invocation = invocation;
        this.options = options;
        this.findings = findings;
    }

    /** Also reads regressors. {@code next} has their values on the day after the last, by column. */
    InputReader withRegressors(List<Regressor> wanted, Map<String, Double> next) {
        this.regressors = wanted;
        this.nextValues = next;
        return this;
    }

    List<Input> read(List<String> named) {
        // A fault in the options is no file's.
        options.readOptions();
        List<String> files = named.stream().distinct().toList();
        boolean stemsDiffer = files.stream().map(InputReader::stem).distinct().count() == files.size();
        List<Input> inputs = new ArrayList<>();
        for (String file : files) {
            String name = stemsDiffer ? stem(file) : file;
            try {
                Tables tables = tables(file);
                for (Tables.Choice choice : tables.choose(options.columns())) {
                    // A line break in a ticker must not start a line of a message.
                    String label = Text.printable(choice.label());
                    series(tables, choice, label.isEmpty() ? name : files.size() > 1 ? name + ":" + label : label, file)
                            .ifPresent(inputs::add);
                }
            } catch (InputException e) {
                refuse(name, file, e);
            }
        }
        return inputs;
    }

    /**
     * Returns one file's table, for a command that takes several of its columns together.
     *
     * @throws InputException if it cannot be read; the caller adds the file's name
     */
    SeriesTable table(String file) {
        return tables(file).one();
    }

    private Optional<Input> series(Tables tables, Tables.Choice choice, String name, String file) {
        try {
            SeriesTable table = tables.table(choice);
            ReturnSeries series = table.series(choice.column());
            for (String warning : series.warnings()) {
                findings.warn(name + ": " + warning);
                invocation.caller().noteDataWarning(invocation.console().resolve(file), name + ": " + warning);
            }
            Sample sample = Sample.of(series.returns());
            for (Regressor regressor : regressors) {
                double[] values = table.regressor(regressor.column(), regressor.lag(), series);
                if (regressor.lag() == 0) {
                    values[series.size()] = nextValues.getOrDefault(regressor.column(), Double.NaN);
                }
                sample = sample.withRegressor(regressor.name(), values);
            }
            Input input = new Input(name, file, compact(series), sample);
            invocation.recording().series(name, input.series());
            return Optional.of(input);
        } catch (InputException e) {
            refuse(name, file, e);
            return Optional.empty();
        }
    }

    /** A run holds all its series, so each keeps little but its returns, and equal calendars are one. */
    private ReturnSeries compact(ReturnSeries series) {
        ReturnSeries bare = series.withoutRows();
        List<LocalDate> dates = calendars.computeIfAbsent(new Calendar(bare.dates()), calendar -> calendar);
        return new ReturnSeries(bare.column(), bare.returns(), dates, bare.warnings(), bare.rows(), bare.reading());
    }

    private void refuse(String name, String file, InputException cause) {
        findings.fail(Combination.NONE.fields(name), file + ": " + cause.getMessage(), cause);
    }

    /** Returns what results call a file. */
    static String stem(String file) {
        return file.equals(FileRows.STANDARD_INPUT)
                ? "stdin"
                : file.replaceFirst("^.*[/\\\\](?=.)", "").replaceFirst("(?<=.)\\.\\w+$", "");
    }

    private Tables tables(String file) {
        Table table = new FileRows(invocation, options.formatOptions()).table(file);
        if (!table.source().isEmpty()) {
            sources.add(Text.printable(stem(file) + " was read from " + table.source() + "."));
        }
        return new Tables(table.rows(), options.readOptions().forTable(table), options.tickers());
    }

    /** Says which sheet or code page was taken, for each file that had a choice. */
    List<String> sources() {
        return sources;
    }
}
