package org.quantail.deployer.swap;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quantail.api.InputException;

/** Which deployments a new one replaces, and which must stay because another uses them. It edits only the ledger. */
record Succession(Function<Deployment, List<String>> users) {
    void succeed(Ledger ledger, Deployment admitted) {
        List<Deployment> same = ledger.active.stream()
                .filter(old -> old.sha256().equals(admitted.sha256()))
                .toList();
        List<Deployment> replaced = ledger.active.stream()
                .filter(old -> !same.contains(old) && isSucceeded(old, admitted))
                .toList();
        if (!replaced.isEmpty() || same.stream().noneMatch(old -> old.challenger() == admitted.challenger())) {
            Stream.concat(replaced.stream(), Stream.of(admitted))
                    .map(Deployment::name)
                    .distinct()
                    .forEach(ledger::remember);
        }
        replaced.forEach(old -> withdraw(ledger, old));
        if (same.isEmpty()) {
            ledger.active.add(admitted);
        } else {
            // It keeps its place, which is before any bundle that uses it, unless it now uses a later one itself.
            ledger.active.set(ledger.active.indexOf(same.get(0)), admitted);
            if (!same.get(0).libraries().equals(admitted.libraries())) {
                ledger.active.remove(admitted);
                ledger.active.add(admitted);
            }
        }
    }

    /** Two files of the folder stand side by side, if their versions differ. So do a challenger and its champion. */
    private static boolean isSucceeded(Deployment old, Deployment next) {
        boolean bothInFolder = !old.file().isEmpty() && !next.file().isEmpty();
        if (bothInFolder && old.file().equals(next.file())) {
            return true;
        }
        if (!old.name().equals(next.name()) || (next.challenger() && !old.challenger())) {
            return false;
        }
        return !bothInFolder || old.version().equals(next.version());
    }

    /** A library stays while a deployed bundle uses it, because that bundle was checked with this very build. */
    void withdraw(Ledger ledger, Deployment old) {
        if (users.apply(old).isEmpty()) {
            ledger.active.remove(old);
        } else {
            ledger.active.set(ledger.active.indexOf(old), old.withoutFile());
        }
    }

    void requireUnused(List<Deployment> leaving) {
        for (Deployment deployment : leaving) {
            if (!users.apply(deployment).isEmpty()) {
                throw new InputException(deployment.label() + " is in use by "
                        + String.join(" and ", users.apply(deployment)) + ". Undeploy that first.");
            }
        }
    }
}
