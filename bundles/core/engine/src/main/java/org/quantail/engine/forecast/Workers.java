package org.quantail.engine.forecast;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** The threads of one run. All of a plugin's computing happens on them, so that its failure is only a result. */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;
    private final int threads;

    /** Starts a pool. */
    public Workers(int threads) {
        this.threads = threads;
        this.pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "quantail-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Work that has been handed over. */
    public static final class Task<T> {
        private final Future<T> future;

        private Task(Future<T> future) {
            this.future = future;
        }

        /**
         * Waits for the result.
         *
         * @param onFailure turns whatever the work threw into a result
         * @throws CancellationException if the waiting thread is interrupted
         */
        public T await(Function<Throwable, T> onFailure) {
            try {
                return future.get();
            } catch (ExecutionException e) {
                return onFailure.apply(Objects.requireNonNullElse(e.getCause(), e));
            } catch (InterruptedException e) {
                throw new CancellationException();
            }
        }
    }

    /** Queues work. */
    public <T> Task<T> submit(Callable<T> work) {
        return new Task<>(pool.submit(work));
    }

    int threads() {
        return threads;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
