package org.quantail.format.csv;

import org.quantail.api.InputException;

/** Refuses a text that is too large, by one pass that builds no cells. */
final class Size {
    private static final int MOST_LINES = 10_000_000;
    private static final int MOST_CELLS = 50_000_000;
    private static final int MOST_COLUMNS = 20_000;
    private static final int LONGEST_LINE = 1_000_000;

    private Size() {}

    static void requireWithinLimits(String text, char separator) {
        char lineEnd = text.indexOf('\n') < 0 ? '\r' : '\n';
        boolean large = text.length() > MOST_CELLS;
        int line = 0;
        long cells = 0;
        for (int start = 0; start < text.length(); ) {
            int end = text.indexOf(lineEnd, start);
            end = end < 0 ? text.length() : end;
            line++;
            // Counting would slow every start, so it is done only where a limit could be broken.
            int columns = large || end - start >= MOST_COLUMNS ? columns(text, start, end, separator) : 0;
            cells += columns;
            if (end - start > LONGEST_LINE || columns > MOST_COLUMNS) {
                throw new InputException("line " + line + " has more than 20,000 cells or a million characters."
                        + " The file needs one row a day; if it has that, split it by columns.");
            }
            if (line > MOST_LINES || cells > MOST_CELLS) {
                throw new InputException(
                        "the file has more than 10 million lines or 50 million cells. Split it by columns or tickers.");
            }
            start = end + 1;
        }
    }

    private static int columns(String text, int start, int end, char separator) {
        int columns = 1;
        for (int i = start; i < end; i++) {
            columns += text.charAt(i) == separator ? 1 : 0;
        }
        return columns;
    }
}
