package org.quantail.service.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.quantail.api.InputException;
import org.quantail.api.data.Table;
import org.quantail.api.data.TableFormat;
import org.quantail.api.service.Data;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.engine.work.Workers;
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

    Table table(Data data) {
        if (data.table().isEmpty()) {
            return parse(content(run, data));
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
        Data.Source source =
                data.source().orElseThrow(() -> new InputException("these data are numbers, and not a file."));
        try {
            if (data.path().isPresent()) {
                requireWithinLimit(Files.size(data.path().orElseThrow()));
            }
            try (InputStream stream = source.open()) {
                byte[] content = limited(stream);
                run.recording().read(data.name(), content);
                return content;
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

    private static byte[] limited(InputStream stream) throws IOException {
        // The wrapper hides the file behind the stream, whose bulk read would try to seek, and fail on a pipe.
        byte[] content = new BufferedInputStream(stream).readNBytes(MOST_BYTES + 1);
        requireWithinLimit(content.length);
        return content;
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
    private Table parse(byte[] content) {
        Lease lease = run.lease();
        byte[] start = Arrays.copyOf(content, Math.min(content.length, RECOGNITION_BYTES));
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
                    return call(workers, provider, () -> reader.readTable(new ByteArrayInputStream(content)));
                }
            }
        }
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
