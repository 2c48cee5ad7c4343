package org.quantail.deployer.swap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.quantail.support.text.Text;

/** Follows the deploy folder, the trust store, and the ledger that other processes write. It polls, which works on any file system. */
final class FolderWatcher {
    private static final long POLL_MILLIS = 100;
    // A file that does not open as a jar, or that has vanished, is given this long in case it is being replaced.
    private static final int PATIENT_POLLS = 20;
    // No file has this name.
    private static final String TRUST = "/";

    private final DeployFolder folder;
    private final Path ledgerFile;
    private final Thread thread = new Thread(this::watch, "quantail-deployer");
    private Map<String, String> settled = Map.of();
    private boolean cutShort;
    private volatile Set<String> changing = Set.of();

    FolderWatcher(DeployFolder folder, Path ledgerFile) {
        this.folder = folder;
        this.ledgerFile = ledgerFile;
        thread.setDaemon(true);
    }

    /** Takes in what is in the folder now, then watches it. */
    void start() {
        settled = stamps();
        // Where nothing can be stored, every start would say the same again.
        folder.reconcile(Set.of()).stream()
                .filter(unused -> folder.keeper().canStore())
                .forEach(FolderWatcher::announce);
        thread.start();
    }

    void stop() {
        thread.interrupt();
    }

    /** Returns a mark for each jar, the trust store and, under the empty name, the ledger, that changes when the file does. */
    private Map<String, String> stamps() {
        Map<String, String> stamps = new TreeMap<>();
        stamp(ledgerFile).ifPresent(stamp -> stamps.put("", stamp));
        TrustStore trust = TrustStore.of(folder.settings());
        stamps.put(
                TRUST,
                trust.file() + " " + trust.password().hashCode() + " "
                        + trust.file().flatMap(FolderWatcher::stamp));
        for (String name : folder.jars()) {
            stamp(folder.path().resolve(name)).ifPresent(stamp -> stamps.put(name, stamp));
        }
        return stamps;
    }

    private static Optional<String> stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            // A copy may keep its source's time, and a reproducible build its size, but not the time of the last
            // change.
            Object changed = file.getFileSystem().supportedFileAttributeViews().contains("unix")
                    ? Files.getAttribute(file, "unix:ctime")
                    : "";
            return Optional.of(attributes.size() + " " + attributes.lastModifiedTime() + " " + changed);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void watch() {
        Map<String, String> previous = settled;
        Map<String, Integer> quietPolls = new HashMap<>();
        String lastProblem = "";
        while (!Thread.currentThread().isInterrupted()) {
            try {
                Thread.sleep(POLL_MILLIS);
                Map<String, String> now = stamps();
                poll(previous, now, quietPolls);
                previous = now;
            } catch (InterruptedException | CancellationException e) {
                return;
            } catch (RuntimeException e) {
                String problem = Objects.toString(e.getMessage(), e.toString());
                if (!problem.equals(lastProblem) && !Thread.currentThread().isInterrupted()) {
                    announce(problem);
                }
                lastProblem = problem;
            } catch (OutOfMemoryError e) {
                // Some run has filled the heap, and will fail. A change may be half taken in.
                cutShort = true;
            }
        }
    }

    private void poll(Map<String, String> previous, Map<String, String> now, Map<String, Integer> quietPolls) {
        Set<String> changed = new HashSet<>(now.keySet());
        changed.addAll(settled.keySet());
        changed.removeIf(name -> Objects.equals(now.get(name), settled.get(name)));
        quietPolls.keySet().retainAll(changed);
        Set<String> unsettled = new HashSet<>();
        Map<String, String> next = new TreeMap<>(settled);
        for (String name : changed) {
            int quiet = Objects.equals(now.get(name), previous.get(name)) ? quietPolls.getOrDefault(name, 0) + 1 : 0;
            quietPolls.put(name, quiet);
            if (name.isEmpty()
                    || quiet >= (name.equals(TRUST) ? 1 : PATIENT_POLLS)
                    || (quiet > 0
                            && now.containsKey(name)
                            && Jars.opens(folder.path().resolve(name)))) {
                next.compute(name, (key, old) -> now.get(key));
            } else {
                unsettled.add(name);
            }
        }
        changing = unsettled;
        if (cutShort || !next.equals(settled)) {
            cutShort = false;
            settled = next;
            folder.reconcile(unsettled).forEach(FolderWatcher::announce);
        }
    }

    private static void announce(String message) {
        System.err.println("deploy: " + Text.printable(message));
    }

    /** Tries the files that lacked a library, now that a command has deployed something. Returns what happened. */
    List<String> retryWaitingFiles() {
        return folder.reconcile(changing);
    }
}
