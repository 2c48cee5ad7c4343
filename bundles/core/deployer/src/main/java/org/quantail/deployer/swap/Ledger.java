package org.quantail.deployer.swap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is deployed, what was before, and what became of each file in the watched folder. */
final class Ledger {
    private static final int CHANGES_KEPT_PER_BUNDLE = 10;

    /** In the order of admission, which puts each library before the bundles that use it. */
    final List<Deployment> active = new ArrayList<>();

    /** Oldest first. */
    final List<Change> history = new ArrayList<>();

    final Map<String, FileOutcome> files = new TreeMap<>();

    /** {@code KIND:ID} for each plugin of a jar, by its SHA-256. It is missing for one that an earlier release admitted. */
    final Map<String, List<String>> plugins = new TreeMap<>();

    /** What was deployed under one symbolic name before a change. */
    record Change(String name, List<Deployment> before) {}

    /**
     * What became of a file.
     *
     * @param sha256 the content that was judged
     * @param refusal why it was kept out; empty if it was admitted
     * @param grounds a digest of the circumstances of a refusal. When they change, the file is tried again
     */
    record FileOutcome(String sha256, String refusal, String grounds) {}

    Ledger copy() {
        Ledger copy = new Ledger();
        copy.active.addAll(active);
        copy.history.addAll(history);
        copy.files.putAll(files);
        copy.plugins.putAll(plugins);
        return copy;
    }

    List<Deployment> named(String name) {
        return active.stream()
                .filter(deployment -> deployment.name().equals(name))
                .toList();
    }

    /** Notes what a bundle is now, so that the change about to be made can be rolled back. */
    void remember(String name) {
        history.add(new Change(
                name, named(name).stream().map(Deployment::withoutFile).toList()));
        List<Change> own =
                history.stream().filter(change -> change.name().equals(name)).toList();
        if (own.size() > CHANGES_KEPT_PER_BUNDLE) {
            history.remove(own.get(0));
        }
    }

    /** Returns the digest of every jar that is deployed, or that a rollback could need. */
    Set<String> needed() {
        return Stream.concat(active.stream(), history.stream().flatMap(change -> change.before().stream()))
                .map(Deployment::sha256)
                .collect(Collectors.toSet());
    }
}
