package org.quantail.commands.risk;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.api.data.TableFormat;
import org.quantail.api.model.Sample;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.commands.FileErrors;
import org.quantail.commands.Invocation;
import org.quantail.engine.work.Workers;
import org.quantail.series.ReadOptions;
import org.quantail.series.ReturnSeries;
import org.quantail.series.SeriesTable;

/** Reads the series that a command names. One that cannot be read fails alone. */
final class InputReader {
    private static final String STANDARD_INPUT = "-";
    private static final int MOST_BYTES = 256 << 20;
    private static final int RECOGNITION_BYTES = 4096;

    private final Invocation invocation;
    private final DataOptions options;
    private final Findings findings;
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
        ReadOptions readOptions = options.readOptions();
        List<String> files = named.stream().distinct().toList();
        boolean stemsDiffer = files.stream().map(InputReader::stem).distinct().count() == files.size();
        List<Input> inputs = new ArrayList<>();
        for (String file : files) {
            String name = stemsDiffer ? stem(file) : file;
            try {
                SeriesTable table = new SeriesTable(rows(file), readOptions);
                List<Integer> columns = table.select(options.columns());
                for (int column : columns) {
                    String label = columns.stream()
                                            .filter(other -> table.name(other).equals(table.name(column)))
                                            .count()
                                    > 1
                            ? table.name(column) + " " + (column + 1)
                            : table.name(column);
                    boolean byColumn =
                            columns.size() > 1 || (!options.columns().isEmpty() && table.namesAnInstrument(column));
                    series(table, column, !byColumn ? name : files.size() > 1 ? name + ":" + label : label, file)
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
        return new SeriesTable(rows(file), options.readOptions());
    }

    private Optional<Input> series(SeriesTable table, int column, String name, String file) {
        try {
            ReturnSeries series = table.series(column);
            series.warnings().forEach(warning -> findings.warn(name + ": " + warning));
            Sample sample = Sample.of(series.returns());
            for (Regressor regressor : regressors) {
                double[] values = table.regressor(regressor.column(), regressor.lag(), series);
                if (regressor.lag() == 0) {
                    values[series.size()] = nextValues.getOrDefault(regressor.column(), Double.NaN);
                }
                sample = sample.withRegressor(regressor.name(), values);
            }
            // The rows are dropped here, so that a file's text is not held for the whole run.
            return Optional.of(new Input(
                    name,
                    file,
                    new ReturnSeries(series.column(), series.returns(), series.dates(), series.warnings(), List.of()),
                    sample));
        } catch (InputException e) {
            refuse(name, file, e);
            return Optional.empty();
        }
    }

    private void refuse(String name, String file, InputException cause) {
        findings.fail(Combination.NONE.fields(name), file + ": " + cause.getMessage(), cause);
    }

    /** Returns what results call a file. */
    static String stem(String file) {
        return file.equals(STANDARD_INPUT)
                ? "stdin"
                : file.replaceFirst("^.*[/\\\\](?=.)", "").replaceFirst("(?<=.)\\.\\w+$", "");
    }

    private List<Row> rows(String file) {
        Path path = invocation.console().resolve(file);
        try {
            return parse(content(file, path));
        } catch (IOException e) {
            throw new InputException(FileErrors.explain(path, e), e);
        }
    }

    private byte[] content(String file, Path path) throws IOException {
        if (file.equals(STANDARD_INPUT)) {
            return limited(invocation.console().in());
        }
        try (InputStream stream = Files.newInputStream(path)) {
            return limited(stream);
        }
    }

    private static byte[] limited(InputStream stream) throws IOException {
        // The wrapper hides the file behind the stream, whose bulk read would try to seek, and fail on a pipe.
        byte[] content = new BufferedInputStream(stream).readNBytes(MOST_BYTES + 1);
        if (content.length > MOST_BYTES) {
            throw new InputException("the file is larger than " + (MOST_BYTES >> 20) + " MB. Split it by columns.");
        }
        return content;
    }

    /** A deployed reader is asked before the built-in ones, because the text reader accepts nearly anything. */
    private List<Row> parse(byte[] content) {
        Lease lease = invocation.lease();
        byte[] start = Arrays.copyOf(content, Math.min(content.length, RECOGNITION_BYTES));
        List<Lease.Offer> readers = lease.offers().stream()
                .filter(offer -> offer.provider().kind() == Kind.FORMAT && lease.serves(offer))
                .sorted(Comparator.comparing(offer -> offer.provider().origin()))
                .toList();
        try (Workers workers = new Workers(1, invocation.settings().seconds("plugin.timeout"))) {
            for (Lease.Offer offer : readers) {
                Provider provider = offer.provider();
                TableFormat format = (TableFormat) offer.instance().get();
                if (workers.submit(() -> format.recognises(start)).await(failure -> {
                    throw readerFailed(provider, failure);
                })) {
                    TableFormat reader =
                            lease.resolve(TableFormat.class, provider.id()).plugin();
                    return workers.submit(() -> reader.read(new ByteArrayInputStream(content)))
                            .await(failure -> {
                                throw readerFailed(provider, failure);
                            });
                }
            }
        }
        throw new InputException("no installed reader (" + String.join(", ", lease.ids(Kind.FORMAT))
                + ") knows this kind of file. Save it as CSV.");
    }

    private static InputException readerFailed(Provider provider, Throwable failure) {
        return failure instanceof InputException refusal
                ? refusal
                : new InputException(
                        "bundle " + provider.bundle() + " " + provider.version() + " failed to read it: " + failure,
                        failure);
    }
}
