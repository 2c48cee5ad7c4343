package org.quantail.engine.work;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;

/** What can be learned from, and done about, a thread that is in a plugin's code. */
public final class Threads {
    private static final long GRACE_MILLIS = 5000;

    private Threads() {}

    /** Returns the suspect whose package is nearest to the top of a stack trace. */
    public static <T> Optional<T> innermost(
            Throwable failure, Collection<T> suspects, Function<T, String> packageName) {
        return Arrays.stream(failure.getStackTrace())
                .flatMap(frame -> suspects.stream()
                        .filter(suspect -> frame.getClassName().startsWith(packageName.apply(suspect) + ".")))
                .findFirst();
    }

    /**
     * Interrupts a thread whose work is not wanted. If it goes on regardless, it is stopped by force where Java still
     * allows that (up to 19), because an endless loop would otherwise take a core for the life of the process.
     */
    public static void abandon(Thread thread) {
        thread.setUncaughtExceptionHandler((unused, failure) -> {});
        thread.interrupt();
        Thread reaper = new Thread(
                () -> {
                    try {
                        thread.join(GRACE_MILLIS);
                        if (thread.isAlive()) {
                            Thread.class.getMethod("stop").invoke(thread);
                        }
                    } catch (InterruptedException | ReflectiveOperationException e) {
                        // Nothing more can be done. The name explains the thread to whoever reads a dump.
                        thread.setName("quantail-abandoned");
                    }
                },
                "quantail-reaper");
        reaper.setDaemon(true);
        reaper.start();
    }
}
