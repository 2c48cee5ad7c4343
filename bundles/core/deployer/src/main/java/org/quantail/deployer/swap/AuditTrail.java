package org.quantail.deployer.swap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quantail.catalog.DeployedBuild;
import org.quantail.catalog.Provider;
import org.quantail.support.platform.Audit;

/** Tells the audit log of every change to what is deployed, however it came about. */
final class AuditTrail {
    static final String FOLDER = "deploy folder";
    private static final int MOST_WAITING = 1000;

    // The folder is taken in before a server has opened its log.
    private final Deque<Consumer<Audit>> waiting = new ArrayDeque<>();
    private @Nullable Audit audit;
    private @Nullable Map<String, String> deployed;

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

    /** Notes what serves after the ledger was read, and so through no change of this process's. */
    synchronized void found(List<DeployedBuild> builds, boolean trustChanged) {
        changed(deployed == null ? "start-up" : trustChanged ? "trust store" : "another process", builds);
    }

    synchronized void changed(String who, List<DeployedBuild> builds) {
        Map<String, String> before = deployed == null ? Map.of() : deployed;
        Map<String, String> now = new LinkedHashMap<>();
        for (DeployedBuild each : builds) {
            now.put(
                    each.name() + " " + each.version() + " sha256:" + each.sha256()
                            + (each.origin() == Provider.Origin.CHALLENGER ? " as a challenger" : ""),
                    each.failure().isEmpty() ? "deployed" : "not in use: " + each.failure());
        }
        for (String gone : before.keySet()) {
            if (!now.containsKey(gone)) {
                record(who, "undeploy " + gone, "withdrawn");
            }
        }
        now.forEach((build, outcome) -> {
            if (!outcome.equals(before.get(build))) {
                record(who, "deploy " + build, outcome);
            }
        });
        deployed = now;
    }
}
