package org.quantail.deployer.swap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quantail.support.platform.Audit;

/** Tells the audit log of every change to what is deployed, however it came about. */
final class AuditTrail {
    static final String FOLDER = "deploy folder";
    private static final int MOST_WAITING = 1000;

    // The folder is taken in before a server has opened its log.
    private final Deque<Consumer<Audit>> waiting = new ArrayDeque<>();
    private @Nullable Audit audit;
    private @Nullable Set<String> deployed;

    synchronized void connect(@Nullable Audit log) {
        audit = log;
        while (log != null && !waiting.isEmpty()) {
            waiting.remove().accept(log);
        }
    }

    synchronized void record(String who, String what, String outcome) {
        if (waiting.size() == MOST_WAITING) {
            waiting.remove();
        }
        waiting.add(log -> log.record(who, what, outcome));
        connect(audit);
    }

    /** Notes a ledger that was read, and so holds no change of this process's. */
    synchronized void found(Ledger ledger) {
        changed(deployed == null ? "start-up" : "another process", ledger);
    }

    synchronized void changed(String who, Ledger ledger) {
        Set<String> before = deployed == null ? Set.of() : deployed;
        Set<String> now = new LinkedHashSet<>();
        for (Deployment each : ledger.active) {
            now.add(each.label() + " sha256:" + each.sha256() + (each.challenger() ? " as a challenger" : ""));
        }
        for (String gone : before) {
            if (!now.contains(gone)) {
                record(who, "undeploy " + gone, "withdrawn");
            }
        }
        for (String come : now) {
            if (!before.contains(come)) {
                record(who, "deploy " + come, "deployed");
            }
        }
        deployed = now;
    }
}
