package org.quantail.benchmarks;

import java.util.function.LongSupplier;

/** The time that some work takes in a warm JVM: the best of a few rounds, since noise only adds. */
final class Stopwatch {
    private static final long WARM_UP_NANOS = 5_000_000_000L;
    private static final long ROUND_NANOS = 400_000_000;
    private static final int ROUNDS = 3;

    private Stopwatch() {}

    /** Returns the CPU time of the whole process, so that collecting garbage counts. */
    static double cpuMillis(Runnable work) {
        return best(
                work,
                () -> ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toNanos());
    }

    static double wallMillis(Runnable work) {
        return best(work, System::nanoTime);
    }

    private static double best(Runnable work, LongSupplier clock) {
        millisEach(work, clock, WARM_UP_NANOS);
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            best = Math.min(best, millisEach(work, clock, ROUND_NANOS));
        }
        return best;
    }

    private static double millisEach(Runnable work, LongSupplier clock, long nanos) {
        long began = clock.getAsLong();
        long spent = 0;
        int runs = 0;
        for (int batch = 1; spent < nanos; batch = 1 + runs / 4) {
            for (int i = 0; i < batch; i++) {
                work.run();
            }
            runs += batch;
            spent = clock.getAsLong() - began;
        }
        return spent / 1e6 / runs;
    }
}
