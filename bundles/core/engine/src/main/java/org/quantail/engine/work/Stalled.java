package org.quantail.engine.work;

import java.time.Duration;

/** A plugin did not return. The stack trace is where it was. */
public final class Stalled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stalled(Duration patience, StackTraceElement[] where) {
        super("it gave no answer for " + patience.toSeconds() + " s. The setting plugin.timeout is that limit.");
        setStackTrace(where);
    }
}
