package org.quantail.service.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.api.data.Table;
import org.quantail.series.measure.Thinning;

/** Cuts a stream of text into pieces of whole lines, and thins them as they come. */
final class Pieces {
    /** A file of up to this size is read whole. As rows, a piece takes some ten times as much. */
    static final int BYTES = 4 << 20;

    private final InputStream stream;
    private final Function<byte[], Table> reader;

    Pieces(InputStream stream, Function<byte[], Table> reader) {
        this.stream = stream;
        this.reader = reader;
    }

    /**
     * Returns the thinned table of a file that began with some bytes. If they are not of intraday rows it returns nothing,
     * and has read no further.
     */
    Optional<Table> thinned(byte[] begun, Thinning thinning) throws IOException {
        int end = lastLineEnd(begun, begun.length / 2);
        Table first;
        try {
            first = reader.apply(Arrays.copyOf(begun, end));
        } catch (InputException e) {
            return Optional.empty(); // If the fault is not in the cut, the whole file shows it again.
        }
        OptionalLong headLines = thinning.start(first.rows());
        if (headLines.isEmpty()) {
            return Optional.empty();
        }
        byte[] head = Arrays.copyOf(begun, afterLines(begun, headLines.getAsLong()));
        long skipped = lines(begun, end) - headLines.getAsLong();
        byte[] rest = Arrays.copyOfRange(begun, end, begun.length);
        while (rest.length > 0) {
            byte[] more = stream.readNBytes(BYTES / 2);
            // The last piece is never a stub, whose layout would be hard to tell.
            byte[] text = join(rest, more);
            end = more.length < BYTES / 2 ? text.length : lastLineEnd(text, rest.length);
            if (end == 0) {
                throw new InputException(
                        "line " + (skipped + headLines.getAsLong() + 1) + " does not end. Check its quotation marks.");
            }
            thinning.add(renumbered(
                    read(join(head, Arrays.copyOf(text, end)), skipped), headLines.getAsLong(), skipped));
            skipped += lines(text, end);
            rest = Arrays.copyOfRange(text, end, text.length);
        }
        return Optional.of(new Table(thinning.rows(), first.source(), first.dayZero(), first.columnWarnings()));
    }

    private List<Row> read(byte[] piece, long skipped) {
        try {
            return reader.apply(piece).rows();
        } catch (InputException e) {
            throw new InputException("not counting " + skipped + " earlier lines, " + e.getMessage(), e);
        }
    }

    private static List<Row> renumbered(List<Row> rows, long headLines, long skipped) {
        return rows.stream()
                .map(row -> row.line() <= headLines ? row : new Row(row.line() + skipped, row.cells()))
                .toList();
    }

    /** Returns the end of the last line within a limit. A line break between quotes ends none. */
    private static int lastLineEnd(byte[] text, int limit) {
        int end = 0;
        boolean quoted = false;
        for (int i = 0; i < limit; i++) {
            quoted ^= text[i] == '"';
            end = text[i] == '\n' && !quoted ? i + 1 : end;
        }
        return end;
    }

    private static int afterLines(byte[] text, long lines) {
        int position = 0;
        for (long seen = 0; seen < lines && position < text.length; position++) {
            seen += text[position] == '\n' ? 1 : 0;
        }
        return position;
    }

    private static long lines(byte[] text, int end) {
        long lines = 0;
        for (int i = 0; i < end; i++) {
            lines += text[i] == '\n' ? 1 : 0;
        }
        return lines;
    }

    static byte[] join(byte[] first, byte[] second) {
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
