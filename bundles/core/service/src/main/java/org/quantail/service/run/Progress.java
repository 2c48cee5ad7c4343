package org.quantail.service.run;

import org.jspecify.annotations.Nullable;
import org.quantail.api.service.RunListener;

/** Counts a run's fits for its listener. A listener that fails must end the run, and not pass for a plugin's failure. */
public final class Progress {
    private final RunListener listener;
    private final Thread caller = Thread.currentThread();
    private long done;
    private long total;
    private boolean ended;
    private @Nullable RuntimeException failure;

    Progress(RunListener listener) {
        this.listener = listener;
    }

    /** Adds to the work that is to be done. */
    public synchronized void expect(long fits) {
        total += fits;
        tell();
    }

    /** Counts one fit, from any thread. One that is tried again counts twice, so the total is a limit. */
    public synchronized void step() {
        done = Math.min(total, done + 1);
        tell();
    }

    private void tell() {
        if (ended || failure != null || total == 0) {
            return;
        }
        try {
            listener.progress(done, total);
        } catch (RuntimeException e) {
            failure = e;
            caller.interrupt();
        }
    }

    /** Stops telling, and throws whatever the listener threw. */
    synchronized void end() {
        ended = true;
        if (failure != null) {
            Thread.interrupted();
            throw failure;
        }
    }
}
