package org.quantail.deployer.swap;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;

/** Loads what is deployed once, on the first thread that needs it. A load that fails is tried again by the next. */
final class FirstLoad {
    private final Runnable load;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile boolean done;

    FirstLoad(Runnable load) {
        this.load = load;
    }

    /** Returns once the load is done, but at once to a thread that the load is itself waiting for. */
    void await() {
        if (done || Deadline.isTimingThisThread() || lock.isHeldByCurrentThread()) {
            return;
        }
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            if (!done) {
                load.run();
                done = true;
            }
        } finally {
            lock.unlock();
        }
    }
}
