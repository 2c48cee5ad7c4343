package org.quantail.engine.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quantail.api.Plugin;

/**
 * The threads of one run. A plugin computes only on them, so that its failure is just a result.
 *
 * <p>Work shows that it is alive through {@link #heartbeat}. A thread that falls silent is replaced. The plugin that it
 * was in is then barred for the rest of the run, and the work is tried again, so the other plugins in it still finish.
 */
public final class Workers implements AutoCloseable {
    private static final long TICK_MILLIS = 100;

    private final int threads;
    private final Duration patience;
    private final BlockingDeque<Task<?>> queue = new LinkedBlockingDeque<>();
    private final List<Worker> workers = new ArrayList<>();
    private final Map<Class<?>, Stalled> barred = new ConcurrentHashMap<>();
    private final Thread watchdog = new Thread(this::watch, "quantail-watchdog");

    /** Work that has been handed over. */
    public static final class Task<T> {
        private final CompletableFuture<T> result = new CompletableFuture<>();
        private volatile @Nullable Callable<T> work;

        private Task(Callable<T> work) {
            this.work = work;
        }

        /**
         * Waits for the result.
         *
         * @param onFailure turns whatever the work threw into a result
         * @throws CancellationException if the waiting thread is interrupted
         */
        public T await(Function<Throwable, T> onFailure) {
            try {
                return result.get();
            } catch (ExecutionException e) {
                return onFailure.apply(Objects.requireNonNullElse(e.getCause(), e));
            } catch (InterruptedException e) {
                throw new CancellationException();
            }
        }

        private void run(Worker worker) {
            try {
                T value = Objects.requireNonNull(work).call();
                worker.unlessDismissed(() -> result.complete(value));
            } catch (Throwable failure) {
                worker.unlessDismissed(() -> result.completeExceptionally(failure));
            }
            if (result.isDone()) {
                work = null; // Frees the data that it held.
            }
        }
    }

    private final class Worker extends Thread {
        final Set<Class<?>> entered = ConcurrentHashMap.newKeySet();
        final AtomicLong beats = new AtomicLong();
        volatile @Nullable Task<?> task;
        volatile boolean dismissed;
        long beatsSeen;
        long silentMillis;

        Worker() {
            super("quantail-worker");
            setDaemon(true);
        }

        @Override
        public void run() {
            Task<?> next = null;
            while (!dismissed) {
                try {
                    if (next == null) {
                        next = queue.take();
                    }
                    entered.clear();
                    beats.incrementAndGet();
                    task = next;
                    next.run(this);
                    task = null;
                    next = null;
                } catch (InterruptedException e) {
                    dismissed = true;
                } catch (OutOfMemoryError e) {
                    // Even waiting, or recording a failure, takes memory. The run would wait for ever if this gave up.
                }
            }
        }

        void unlessDismissed(Runnable action) {
            if (!dismissed) {
                action.run();
            }
        }

        void enter(Class<?> plugin) {
            Stalled earlier = barred.get(plugin);
            if (earlier != null) {
                throw earlier;
            }
            entered.add(plugin);
        }
    }

    /** Starts the threads. A plugin that gives no answer for as long as {@code patience} has failed. */
    public Workers(int threads, Duration patience) {
        this.threads = threads;
        this.patience = patience;
        for (int i = 0; i < threads; i++) {
            hire();
        }
        watchdog.setDaemon(true);
        watchdog.start();
    }

    /** Says that work is making progress, and throws {@link CancellationException} if it is no longer wanted. */
    public static void heartbeat() {
        Thread thread = Thread.currentThread();
        if (thread.isInterrupted() || (thread instanceof Worker worker && worker.dismissed)) {
            throw new CancellationException();
        }
        if (thread instanceof Worker worker) {
            worker.beats.lazySet(worker.beats.get() + 1);
        }
    }

    /** Says that work is about to use a plugin, and throws {@link Stalled} if that plugin is barred. */
    public static void enter(Plugin plugin) {
        if (Thread.currentThread() instanceof Worker worker) {
            worker.enter(plugin.getClass());
        }
    }

    /** Queues work. */
    public <T> Task<T> submit(Callable<T> work) {
        Task<T> task = new Task<>(work);
        queue.add(task);
        return task;
    }

    /** Returns the number of threads. */
    public int threads() {
        return threads;
    }

    private synchronized void hire() {
        Worker worker = new Worker();
        workers.add(worker);
        worker.start();
    }

    /** Counts ticks rather than reads the clock, so that a suspended process does not look like a stalled plugin. */
    private void watch() {
        while (true) {
            try {
                Thread.sleep(TICK_MILLIS);
                tick();
            } catch (InterruptedException e) {
                return;
            } catch (OutOfMemoryError e) {
                // The work that filled the heap fails, and the rest still needs watching.
            }
        }
    }

    private synchronized void tick() {
        for (Worker worker : List.copyOf(workers)) {
            Task<?> task = worker.task;
            long beats = worker.beats.get();
            worker.silentMillis = task == null || beats != worker.beatsSeen ? 0 : worker.silentMillis + TICK_MILLIS;
            worker.beatsSeen = beats;
            if (task != null && worker.silentMillis >= patience.toMillis()) {
                replace(worker, task);
            }
        }
    }

    private void replace(Worker worker, Task<?> task) {
        worker.dismissed = true;
        Stalled stalled = new Stalled(patience, worker.getStackTrace());
        Threads.abandon(worker);
        Optional<Class<?>> culprit = Threads.innermost(stalled, worker.entered, Class::getPackageName);
        if (culprit.isPresent()) {
            barred.putIfAbsent(culprit.get(), stalled);
            queue.addFirst(task);
        } else {
            task.result.completeExceptionally(stalled);
        }
        hire();
        // Last, so that the next tick tries again if the heap was full.
        workers.remove(worker);
    }

    @Override
    public synchronized void close() {
        watchdog.interrupt();
        queue.clear();
        for (Worker worker : workers) {
            worker.dismissed = true;
            Task<?> task = worker.task;
            if (task == null || task.result.isDone()) {
                worker.interrupt();
            } else {
                Threads.abandon(worker);
            }
        }
        workers.clear();
    }
}
