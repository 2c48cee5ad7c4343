package org.quantail.deployer.swap;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** Loads what is deployed once, on the first thread that needs it. A load that fails is tried again by the next. */
final class FirstLoad {
    private static final long PATIENCE_MILLIS = 1000;

    private final Runnable load;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile boolean done;

    FirstLoad(Runnable load) {
        this.load = load;
    }

    /**
     * Returns once the load is done, but at once to a thread that the load is itself waiting for. A thread that such a one
     * has started may be waited for too, so it goes on if its parent does not end soon.
     */
    void await() {
        if (done || Deadline.isTimingThisThread() || lock.isHeldByCurrentThread()) {
            return;
        }
        try {
            while (!lock.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                if (Deadline.isTimingItsParent()) {
                    return;
                }
            }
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
