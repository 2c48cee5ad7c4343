package org.quantail.support.files;

/** Tidies up if the process is told to stop. Unlike {@code deleteOnExit}, it is forgotten once it is closed. */
public final class ExitHook implements AutoCloseable {
    private final Thread thread;

    /** Registers what to do. Felix may have stopped by then, so it must need no new class or lambda of a bundle. */
    public ExitHook(Runnable tidy) {
        thread = new Thread(tidy, "quantail-tidy");
        Runtime.getRuntime().addShutdownHook(thread);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException e) {
            // The process is ending already.
        }
    }
}
