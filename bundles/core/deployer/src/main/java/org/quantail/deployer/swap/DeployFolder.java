package org.quantail.deployer.swap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.catalog.Digests;
import org.quantail.support.platform.Settings;

/** Decides what the files of the deploy folder mean for the ledger. */
record DeployFolder(Path path, Settings settings, String release, LedgerKeeper keeper, AuditTrail trail) {
    List<String> jars() {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith("."))
                    .sorted()
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw new InputException("the deploy folder " + path + " cannot be listed: " + e + ".", e);
        }
    }

    /** Makes the ledger agree with the folder, but for files that are still changing. Returns what happened. */
    List<String> reconcile(Set<String> unsettled) {
        Ledger seen = keeper.current();
        if (pending(seen, unsettled).isEmpty() && gone(seen, unsettled).isEmpty()) {
            return List.of();
        }
        return keeper.change(AuditTrail.FOLDER, ledger -> {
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
                forget(ledger, file).ifPresent(message -> messages.put(file, message));
            }
            keeper.commit(ledger);
            return List.copyOf(messages.values());
        });
    }

    private Optional<String> forget(Ledger ledger, String file) {
        if (!Objects.requireNonNull(ledger.files.remove(file)).refusal().isEmpty()) {
            // Clearing away a jar that was kept out must not take the version that serves with it.
            ledger.active.replaceAll(
                    deployment -> deployment.file().equals(file) ? deployment.withoutFile() : deployment);
        }
        return ledger.active.stream()
                .filter(deployment -> deployment.file().equals(file))
                .findFirst()
                .map(deployment -> {
                    ledger.remember(deployment.name());
                    keeper.withdraw(ledger, deployment);
                    return file + " is gone, so " + deployment.label()
                            + (ledger.active.contains(deployment.withoutFile())
                                    ? " stays only because another bundle uses it."
                                    : " is undeployed.");
                });
    }

    private Optional<String> judge(Ledger ledger, String file, String sha256) throws IOException {
        try {
            return Optional.of(
                    keeper.admit(ledger, path.resolve(file), file, false).label() + " is deployed from " + file + ".");
        } catch (Refusal e) {
            Ledger.FileOutcome earlier = ledger.files.put(
                    file, new Ledger.FileOutcome(sha256, e.reason(), grounds(ledger, e.waitsForLibrary())));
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
        String installation = release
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
                Ledger.FileOutcome verdict = ledger.files.get(file);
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
            return Digests.sha256(path.resolve(file));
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
