package org.quantail.service.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.quantail.api.InputException;
import org.quantail.api.data.Table;
import org.quantail.api.data.TableFormat;
import org.quantail.api.service.Data;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.engine.work.Workers;
import org.quantail.series.ReadOptions;
import org.quantail.series.measure.OmittedRows;
import org.quantail.series.measure.Thinning;
import org.quantail.service.host.Recording;
import org.quantail.service.run.Run;
import org.quantail.support.files.FileErrors;

/** Gets a file's rows from the reader that recognises its content. */
public final class TableReader {

    private static final int MOST_BYTES = 256 << 20;
    private static final int RECOGNITION_BYTES = 4096;

    private final Run run;
    private final Map<String, String> formatOptions;

    TableReader(Run run, Map<String, String> formatOptions) {
        this.run = run;
        this.formatOptions = formatOptions;
    }

    /** Returns a whole table, such as one of positions. */
    Table table(Data data) {
        return table(data, Optional.empty());
    }

    /** Returns a table of series. A long file of intraday rows is thinned as it is read. */
    Table table(Data data, ReadOptions options, OmittedRows omitted) {
        return table(data, Optional.of(new Thinning(options, omitted)));
    }

    private Table table(Data data, Optional<Thinning> thinning) {
        if (data.table().isEmpty()) {
            return read(run, data, stream -> parse(data, stream, thinning));
        }
        formatOptions.keySet().stream().findFirst().ifPresent(name -> {
            throw new InputException("--" + name + " does not apply to data that are no file. Leave it out.");
        });
        return data.table().orElseThrow();
    }

    /**
     * Returns a file's bytes, and notes them for a run that is kept.
     *
     * @throws InputException if it cannot be read; the caller adds its name
     */
    public static byte[] content(Run run, Data data) {
        return read(run, data, stream -> whole(data, new byte[0], stream));
    }

    private interface Reading<T> {
        T from(InputStream stream) throws IOException;
    }

    private static <T> T read(Run run, Data data, Reading<T> reading) {
        Data.Source source =
                data.source().orElseThrow(() -> new InputException("these data are numbers, and not a file."));
        try (InputStream stream = source.open()) {
            try (OutputStream notes = run.recording().reading(data.name())) {
                InputStream noted = new Copying(stream, notes);
                try {
                    return reading.from(noted);
                } catch (InputException e) {
                    // A replay compares the whole file, though this run refused it part of the way. A pipe may never
                    // end.
                    if (!run.recording().equals(Recording.NONE)
                            && data.path().filter(Files::isRegularFile).isPresent()) {
                        noted.transferTo(OutputStream.nullOutputStream());
                    }
                    throw e;
                }
            }
        } catch (IOException e) {
            if (Thread.interrupted()) {
                throw new CancellationException();
            }
            boolean bareWord = e instanceof NoSuchFileException && data.name().matches("[\\w:=,-]+|[\\d.,]+");
            throw new InputException(
                    data.path()
                                    .map(path -> FileErrors.explain(path, e))
                                    .orElseGet(() -> "it could not be read: " + e + ".")
                            + (bareWord ? " If it is part of a list, join that with commas and no spaces." : ""),
                    e);
        }
    }

    /** Passes on what is read. It also hides the file behind a stream, whose bulk read would try to seek, and fail on a pipe. */
    private static final class Copying extends InputStream {
        private final InputStream source;
        private final OutputStream copy;

        Copying(InputStream source, OutputStream copy) {
            this.source = source;
            this.copy = copy;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 1 ? Byte.toUnsignedInt(one[0]) : -1;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = source.read(bytes, offset, length);
            copy.write(bytes, offset, Math.max(0, count));
            return count;
        }
    }

    private static byte[] whole(Data data, byte[] begun, InputStream stream) throws IOException {
        requireWithinLimit(data);
        byte[] rest = stream.readNBytes(MOST_BYTES + 1 - begun.length);
        requireWithinLimit(begun.length + rest.length);
        return begun.length == 0 ? rest : Pieces.join(begun, rest);
    }

    private static void requireWithinLimit(Data data) throws IOException {
        if (data.path().isPresent()) {
            requireWithinLimit(Files.size(data.path().orElseThrow()));
        }
    }

    private static void requireWithinLimit(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new InputException(
                    "the file is larger than " + (MOST_BYTES >> 20) + " MB. Split it by columns or tickers.");
        }
    }

    /**
     * A deployed reader is asked before the built-in ones, because the text reader accepts nearly anything. Those after
     * the first that recognises the file are never loaded.
     */
    private Table parse(Data data, InputStream stream, Optional<Thinning> thinning) throws IOException {
        byte[] begun = stream.readNBytes(Pieces.BYTES);
        Lease lease = run.lease();
        byte[] start = Arrays.copyOf(begun, Math.min(begun.length, RECOGNITION_BYTES));
        List<Lease.Offer> readers = lease.offers().stream()
                .filter(offer -> offer.provider().kind() == Kind.FORMAT && lease.serves(offer))
                .sorted(Comparator.comparing(offer -> offer.provider().origin()))
                .toList();
        try (Workers workers = new Workers(1, run.settings().seconds("plugin.timeout"))) {
            for (Lease.Offer offer : readers) {
                Provider provider = offer.provider();
                TableFormat format = (TableFormat) offer.instance().get();
                if (call(workers, provider, () -> format.recognises(start))) {
                    TableFormat reader = lease.resolve(TableFormat.class, withOptions(provider.id(), format))
                            .plugin();
                    Function<byte[], Table> table = content ->
                            call(workers, provider, () -> reader.readTable(new ByteArrayInputStream(content)));
                    if (begun.length < Pieces.BYTES) {
                        return table.apply(begun);
                    }
                    Optional<Table> thinned =
                            thinning.isPresent() && call(workers, provider, () -> reader.isLineByLine(start))
                                    ? new Pieces(stream, table).thinned(begun, thinning.orElseThrow())
                                    : Optional.empty();
                    return thinned.isPresent() ? thinned.orElseThrow() : table.apply(whole(data, begun, stream));
                }
            }
        }
        requireWithinLimit(data);
        throw new InputException("no installed reader (" + String.join(", ", lease.ids(Kind.FORMAT))
                + ") knows this kind of file. If it is compressed, unpack it; else save it as CSV.");
    }

    private String withOptions(String id, TableFormat format) {
        StringBuilder text = new StringBuilder(id);
        formatOptions.forEach((name, value) -> {
            if (format.options().stream().noneMatch(option -> option.name().equals(name))) {
                throw new InputException("--" + name + " does not apply to a file read as " + id + ". Leave it out.");
            }
            if (value.isEmpty() || value.contains(":")) {
                throw new InputException("--" + name + " is '" + value + "', but must be a name with no colon.");
            }
            text.append(':').append(name).append('=').append(value);
        });
        return text.toString();
    }

    private static <T> T call(Workers workers, Provider provider, Callable<T> task) {
        return workers.submit(task).await(failure -> {
            if (failure instanceof InputException refusal) {
                throw refusal;
            }
            throw new InputException(
                    failure instanceof OutOfMemoryError
                            ? "the file does not fit in Java's memory. Split it, or allow more, as in QUANTAIL_OPTS=-Xmx8g."
                            : "bundle " + provider.bundle() + " " + provider.version() + " failed to read it: "
                                    + failure,
                    failure);
        });
    }
}
