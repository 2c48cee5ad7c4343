package org.quantail.cluster;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One thread that runs actions in turn, so that what they share needs no lock. */
final class EventLoop implements Executor, AutoCloseable {
    private static final long TICK_MILLIS = 100;

    private final Consumer<Throwable> onFailure;
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(
            1,
            work -> {
                Thread daemon = new Thread(work, "quantail-cluster");
                daemon.setDaemon(true);
                return daemon;
            },
            new ThreadPoolExecutor.DiscardPolicy());

    /** Whatever an action throws goes to {@code onFailure}, on the same thread. */
    EventLoop(Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
    }

    /** Waits for what a loop will complete, and throws what it failed with. */
    static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void execute(Runnable action) {
        thread.execute(() -> guard(action));
    }

    /** Runs an action now, and then ten times a second. */
    @SuppressWarnings("FutureReturnValueIgnored") // The guard reports failures.
    void repeat(Runnable action) {
        thread.scheduleWithFixedDelay(() -> guard(action), 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void guard(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | Error e) {
            onFailure.accept(e);
        }
    }

    /** Drops the actions that wait, and lets the one that is running end. */
    @Override
    public void close() {
        thread.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            thread.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
