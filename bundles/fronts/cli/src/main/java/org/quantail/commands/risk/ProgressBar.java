package org.quantail.commands.risk;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.Console;
import org.quantail.support.text.Text;

/** One line on a terminal that shows how far a run is, and is wiped when it ends. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final int LINE = 79;
    private static final long REDRAW_MILLIS = 250;

    private final Console console;
    private final String unit;
    private final @Nullable Timer timer;
    private long start;
    private long total;
    private long done;
    private boolean drawn;
    private boolean closed;

    /** Creates a bar that shows nothing until it is told of some steps. */
    ProgressBar(Console console, String unit) {
        this.console = console;
        this.unit = unit;
        // By the clock and not by steps, because one step can take many seconds.
        timer = console.showsProgress() ? new Timer("progress", true) : null;
        if (timer != null) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            redraw();
                        }
                    },
                    REDRAW_MILLIS,
                    REDRAW_MILLIS);
        }
    }

    synchronized void show(long stepsDone, long steps) {
        start = total == 0 ? System.nanoTime() : start;
        done = stepsDone;
        total = steps;
    }

    private synchronized void redraw() {
        if (closed || total == 0) {
            return;
        }
        drawn = true;
        int filled = (int) (WIDTH * done / total);
        double seconds = (System.nanoTime() - start) * 1e-9;
        draw(String.format(
                Locale.ROOT,
                "[%s%s] %,d of %s, %s",
                "#".repeat(filled),
                ".".repeat(WIDTH - filled),
                done,
                Text.count(total, unit),
                done == 0 || done == total
                        ? Text.decimals(seconds, 0) + " s so far"
                        : Text.decimals(seconds * (total - done) / done, 0) + " s left"));
    }

    private void draw(String text) {
        console.err().print("\r" + text + " ".repeat(Math.max(0, LINE - text.length())) + "\r");
        console.err().flush();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        if (drawn) {
            draw("");
        }
    }
}
