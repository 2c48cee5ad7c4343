package org.quantail.commands.risk;

import org.quantail.api.service.RunListener;
import org.quantail.commands.Console;

/** Shows on standard error what a run has to say while it works. */
final class ConsoleListener implements RunListener, AutoCloseable {
    private final Console console;
    private final ProgressBar bar;
    private final boolean debug;

    ConsoleListener(Console console, String step, boolean debug) {
        this.console = console;
        this.bar = new ProgressBar(console, step);
        this.debug = debug;
    }

    @Override
    public void progress(long done, long total) {
        bar.show(done, total);
    }

    @Override
    public void note(String text) {
        console.note(text);
    }

    @Override
    public void failure(String message, Throwable cause) {
        if (debug) {
            cause.printStackTrace(console.err());
        }
    }

    @Override
    public void close() {
        bar.close();
    }
}
