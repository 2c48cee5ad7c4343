package org.quantail.commands.risk;

import java.util.Locale;
import org.quantail.commands.Console;

/** One line on a terminal that shows how far a run is, and is wiped when it ends. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final int LINE = 79;
    private static final long REDRAW_NANOS = 200_000_000;

    private final Console console;
    private final long total;
    private final long start = System.nanoTime();
    private long done;
    private long lastDrawn = start;
    private boolean closed;

    ProgressBar(Console console, long total) {
        this.console = console;
        this.total = total;
    }

    synchronized void step() {
        done = Math.min(total, done + 1);
        long now = System.nanoTime();
        if (console.showsProgress() && !closed && now - lastDrawn >= REDRAW_NANOS) {
            lastDrawn = now;
            int filled = (int) (WIDTH * done / total);
            long secondsLeft = Math.round((now - start) * 1e-9 * (total - done) / done);
            draw(String.format(
                    Locale.ROOT,
                    "[%s%s] %,d of %,d refits, %,d s left",
                    "#".repeat(filled),
                    ".".repeat(WIDTH - filled),
                    done,
                    total,
                    secondsLeft));
        }
    }

    private void draw(String text) {
        console.err().print("\r" + text + " ".repeat(Math.max(0, LINE - text.length())) + "\r");
        console.err().flush();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (lastDrawn != start) {
            draw("");
        }
    }
}
