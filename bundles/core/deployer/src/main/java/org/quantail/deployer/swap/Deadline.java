package org.quantail.deployer.swap;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.Bundle;
import org.quantail.engine.work.Threads;

/** The time that a jar's own code may take while it is started and checked. */
final class Deadline {
    private static final ThreadLocal<Boolean> TIMED = ThreadLocal.withInitial(() -> false);
    private static final ThreadLocal<AtomicBoolean> UNDER_WAY = new InheritableThreadLocal<>();

    private final Duration limit;
    private final long start = System.nanoTime();

    Deadline(Duration limit) {
        this.limit = limit;
    }

    /** Tells whether this thread runs a bundle's code for the deployer, which is waiting for it. */
    static boolean isTimingThisThread() {
        return TIMED.get();
    }

    /** Tells whether such a thread started this one, and may be waiting for it in turn. */
    static boolean isTimingItsParent() {
        AtomicBoolean underWay = UNDER_WAY.get();
        return underWay != null && underWay.get();
    }

    boolean hasPassed() {
        return nanosLeft() <= 0;
    }

    private long nanosLeft() {
        return limit.toNanos() - (System.nanoTime() - start);
    }

    /** Runs a bundle's code on a thread that can be given up. {@code what} opens the refusal if it fails or takes too long. */
    <T> T call(Bundle bundle, String what, Callable<T> work) throws Refusal {
        FutureTask<T> task = new FutureTask<>(() -> {
            TIMED.set(true);
            AtomicBoolean underWay = new AtomicBoolean(true);
            UNDER_WAY.set(underWay);
            try {
                return work.call();
            } finally {
                underWay.set(false);
            }
        });
        Thread thread = new Thread(task, "quantail-admission");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(nanosLeft(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof Refusal refusal) {
                throw refusal;
            }
            throw new Refusal(
                    what + ": " + (cause instanceof AssertionError ? cause.getMessage() : cause + place(bundle, cause))
                            + ".",
                    cause);
        } catch (TimeoutException e) {
            Threads.abandon(thread);
            throw new Refusal(
                    what + ": it did not finish within " + limit.toSeconds()
                            + " s. The setting deploy.timeout is that limit.",
                    e);
        } catch (InterruptedException e) {
            Threads.abandon(thread);
            throw new CancellationException();
        }
    }

    /** Returns the line of the bundle's own source that is nearest to a failure, if it was compiled with lines. */
    private static String place(Bundle bundle, Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getFileName() != null && frame.getLineNumber() > 0)
                .filter(frame -> bundle.getEntry(frame.getClassName().replace('.', '/') + ".class") != null)
                .findFirst()
                .map(frame -> " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
    }
}
