package org.quantail.deployer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.quantail.api.InputException;
import org.quantail.catalog.Digests;
import org.quantail.commands.Settings;
import org.quantail.commands.Text;

/** Follows the deploy folder, and the ledger that other processes write. It polls, which works on any file system. */
final class Watcher {
    private static final long POLL_MILLIS = 100;
    // A file that does not open as a jar, or that has vanished, is given this long in case it is being replaced.
    private static final int PATIENT_POLLS = 20;

    private final Path folder;
    private final Path ledgerFile;
    private final Settings settings;
    private final Deployer deployer;
    private final AuditTrail trail;
    private final Thread thread = new Thread(this::watch, "quantail-deployer");
    private Map<String, String> settled = Map.of();
    private volatile Set<String> changing = Set.of();

    Watcher(Path folder, Path ledgerFile, Settings settings, Deployer deployer, AuditTrail trail) {
        this.folder = folder;
        this.ledgerFile = ledgerFile;
        this.settings = settings;
        this.deployer = deployer;
        this.trail = trail;
        thread.setDaemon(true);
    }

    /** Takes in what is in the folder now, then watches it. */
    synchronized void start() {
        if (thread.getState() == Thread.State.NEW) {
            settled = stamps();
            // Where nothing can be stored, every start would say the same again.
            reconcile(Set.of()).stream().filter(unused -> deployer.canStore()).forEach(Watcher::announce);
            thread.start();
        }
    }

    void stop() {
        thread.interrupt();
    }

    /** Returns a mark for each jar, and under the empty name for the ledger, that changes when the file does. */
    private Map<String, String> stamps() {
        Map<String, String> stamps = new TreeMap<>();
        stamp(ledgerFile).ifPresent(stamp -> stamps.put("", stamp));
        for (String name : jars()) {
            stamp(folder.resolve(name)).ifPresent(stamp -> stamps.put(name, stamp));
        }
        return stamps;
    }

    private List<String> jars() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith("."))
                    .sorted()
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw new InputException("the deploy folder " + folder + " cannot be listed: " + e + ".", e);
        }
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
                    || quiet >= PATIENT_POLLS
                    || (quiet > 0 && now.containsKey(name) && Jars.opens(folder.resolve(name)))) {
                next.compute(name, (key, old) -> now.get(key));
            } else {
                unsettled.add(name);
            }
        }
        changing = unsettled;
        if (!next.equals(settled)) {
            settled = next;
            reconcile(unsettled).forEach(Watcher::announce);
        }
    }

    private static void announce(String message) {
        System.err.println("deploy: " + Text.printable(message));
    }

    /** Tries the files that lacked a library, now that a command has deployed something. Returns what happened. */
    List<String> retryWaitingFiles() {
        return reconcile(changing);
    }

    /** Makes the ledger agree with the folder, but for files that are still changing. Returns what happened. */
    private List<String> reconcile(Set<String> unsettled) {
        Ledger seen = deployer.current();
        if (pending(seen, unsettled).isEmpty() && gone(seen, unsettled).isEmpty()) {
            return List.of();
        }
        return deployer.change(AuditTrail.FOLDER, ledger -> {
            // A file's last message is the one that counts: its library may come a moment later.
            Map<String, String> messages = new LinkedHashMap<>();
            Map<String, String> pending = pending(ledger, unsettled);
            for (int round = 0; !pending.isEmpty() && round <= ledger.files.size(); round++) {
                for (Map.Entry<String, String> file : pending.entrySet()) {
                    judge(ledger, file.getKey(), file.getValue())
                            .ifPresent(message -> messages.put(file.getKey(), message));
                }
                pending = pending(ledger, unsettled);
            }
            for (String file : gone(ledger, unsettled)) {
                if (!Objects.requireNonNull(ledger.files.remove(file)).refusal().isEmpty()) {
                    // Clearing away a jar that was kept out must not take the version that serves with it.
                    ledger.active.replaceAll(
                            deployment -> deployment.file().equals(file) ? deployment.withoutFile() : deployment);
                }
                ledger.active.stream()
                        .filter(deployment -> deployment.file().equals(file))
                        .findFirst()
                        .ifPresent(deployment -> {
                            ledger.remember(deployment.name());
                            deployer.withdraw(ledger, deployment);
                            messages.put(
                                    file,
                                    file + " is gone, so " + deployment.label()
                                            + (ledger.active.contains(deployment.withoutFile())
                                                    ? " stays only because another bundle uses it."
                                                    : " is undeployed."));
                        });
            }
            deployer.commit(ledger);
            return List.copyOf(messages.values());
        });
    }

    private Optional<String> judge(Ledger ledger, String file, String sha256) throws IOException {
        try {
            return Optional.of(deployer.admit(ledger, folder.resolve(file), file, false)
                            .label() + " is deployed from " + file + ".");
        } catch (Refusal e) {
            Ledger.Verdict earlier = ledger.files.put(
                    file, new Ledger.Verdict(sha256, e.reason(), grounds(ledger, e.waitsForLibrary())));
            boolean known = earlier != null
                    && earlier.sha256().equals(sha256)
                    && earlier.refusal().equals(e.reason());
            if (!known) {
                trail.record(AuditTrail.FOLDER, "deploy " + file + " sha256:" + sha256, "refused: " + e.reason());
            }
            return known ? Optional.empty() : Optional.of(file + " is kept out: " + e.reason());
        }
    }

    private String grounds(Ledger ledger, boolean dependsOnLibraries) {
        String installation = FrameworkUtil.getBundle(Watcher.class).getVersion()
                + TrustStore.of(settings).fingerprint()
                + settings.get("deploy.timeout")
                + Runtime.version().feature();
        String libraries = dependsOnLibraries
                ? ledger.active.stream().map(Deployment::sha256).collect(Collectors.joining("", "+", ""))
                : "";
        return Integer.toHexString((installation + libraries).hashCode());
    }

    /** Returns the SHA-256 of each file that has no verdict, or whose refusal may no longer hold. */
    private Map<String, String> pending(Ledger ledger, Set<String> unsettled) {
        Map<String, String> pending = new LinkedHashMap<>();
        for (String file : jars()) {
            if (!unsettled.contains(file)) {
                String sha256 = digest(file);
                Ledger.Verdict verdict = ledger.files.get(file);
                if (verdict == null
                        || !verdict.sha256().equals(sha256)
                        || !(verdict.refusal().isEmpty()
                                || List.of(grounds(ledger, false), grounds(ledger, true))
                                        .contains(verdict.grounds()))) {
                    pending.put(file, sha256);
                }
            }
        }
        return pending;
    }

    /** A file that cannot be read is still judged, so that the cause is reported. */
    private String digest(String file) {
        try {
            return Digests.sha256(folder.resolve(file));
        } catch (IOException e) {
            return "0".repeat(64);
        }
    }

    private List<String> gone(Ledger ledger, Set<String> unsettled) {
        List<String> present = jars();
        return ledger.files.keySet().stream()
                .filter(file -> !present.contains(file) && !unsettled.contains(file))
                .toList();
    }
}
