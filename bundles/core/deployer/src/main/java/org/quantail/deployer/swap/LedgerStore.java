package org.quantail.deployer.swap;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.catalog.Digests;
import org.quantail.support.files.AtomicFiles;
import org.quantail.support.files.FileErrors;

/**
 * The ledger and a copy of each admitted jar, in {@code .store} inside the watched folder. The copy is what lets a
 * version go on serving after its file has been overwritten by a bad one.
 *
 * <p>A copy goes when no rollback could need it. Those in {@code .store/kept} never do.
 *
 * <p>Processes share it under a file lock. One that cannot write to the folder keeps its changes to itself.
 */
final class LedgerStore {
    private static final long LARGEST_JAR = 256L << 20;
    private static final String KEPT = "kept";

    private final Path folder;
    private final Path store;
    private final Path ledgerFile;
    private final Path staging;
    private final BooleanSupplier keepsAll;
    private String lastRead = "";
    private Ledger stored = new Ledger();
    private Ledger ledger = new Ledger();

    /** Work on the ledger. */
    interface Transaction<T> {
        T run() throws IOException;
    }

    LedgerStore(Path folder, Path staging, BooleanSupplier keepsAll) {
        this.keepsAll = keepsAll;
        this.folder = folder;
        this.store = folder.resolve(".store");
        this.ledgerFile = store.resolve("ledger.properties");
        this.staging = staging;
    }

    Path ledgerFile() {
        return ledgerFile;
    }

    boolean isWritable() {
        Path existing = store;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return Files.isWritable(existing);
    }

    <T> T locked(Transaction<T> transaction) throws IOException {
        if (!isWritable()) {
            return transaction.run();
        }
        try (FileChannel channel = FileChannel.open(
                Files.createDirectories(store).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.lock();
            return transaction.run();
        }
    }

    Ledger read() {
        try {
            // Files.exists would also be false for a store that may not be read, which must not pass for an empty one.
            String text = Files.notExists(ledgerFile) ? "" : "\n" + Files.readString(ledgerFile);
            if (!text.equals(lastRead)) {
                ledger = text.isEmpty() ? new Ledger() : LedgerFormat.read(text);
                stored = ledger;
                lastRead = text;
            }
            return ledger.copy();
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    ledgerFile + " cannot be read: " + e.getMessage()
                            + ".\nIt says which plugins are deployed. Restore it, or delete " + store
                            + " and deploy them again.",
                    e);
        }
    }

    void write(Ledger next) throws IOException {
        if (isWritable()) {
            for (Deployment deployment : next.active) {
                Path kept = store.resolve(deployment.sha256() + ".jar");
                Path staged = staging.resolve(kept.getFileName());
                if (Files.exists(staged)) {
                    AtomicFiles.write(kept, Files.readAllBytes(staged));
                    Files.delete(staged);
                }
            }
            if (keepsAll.getAsBoolean()) {
                keepForGood();
            }
            AtomicFiles.write(ledgerFile, LedgerFormat.write(next).getBytes(StandardCharsets.UTF_8));
            deleteUnneeded(next.needed());
        }
        ledger = next.copy();
    }

    /** They are copied now, since a process with other settings may be the one to clear the store. */
    private void keepForGood() throws IOException {
        Path kept = Files.createDirectories(store.resolve(KEPT));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(store, "*.jar")) {
            for (Path jar : jars) {
                if (Files.notExists(kept.resolve(jar.getFileName()))) {
                    AtomicFiles.write(kept.resolve(jar.getFileName()), Files.readAllBytes(jar));
                }
            }
        }
    }

    /** Returns the files that this process alone has refused, having no way to record it. Others may be serving them. */
    List<Path> refusedHereOnly(Ledger current) {
        return current.files.entrySet().stream()
                .filter(file -> !file.getValue().refusal().isEmpty() && !isWritable())
                .filter(file -> !stored.files.containsKey(file.getKey())
                        || !stored.files
                                .get(file.getKey())
                                .sha256()
                                .equals(file.getValue().sha256()))
                .map(file -> folder.resolve(file.getKey()))
                .toList();
    }

    private void deleteUnneeded(Set<String> needed) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(store, "*.jar")) {
            for (Path jar : jars) {
                if (!needed.contains(jar.getFileName().toString().replace(".jar", ""))) {
                    Files.delete(jar);
                }
            }
        }
    }

    /** Takes a private copy of a jar, so that what is checked is what is loaded. Returns its SHA-256. */
    String stage(Path source) throws Refusal {
        try {
            if (Files.size(source) > LARGEST_JAR) {
                throw new Refusal("it is larger than " + (LARGEST_JAR >> 20) + " MB.");
            }
            Path copy = Files.write(Files.createDirectories(staging).resolve("incoming"), Files.readAllBytes(source));
            String sha256 = Digests.sha256(copy);
            Files.move(copy, staging.resolve(sha256 + ".jar"), StandardCopyOption.REPLACE_EXISTING);
            return sha256;
        } catch (IOException e) {
            throw new Refusal(FileErrors.explain(source, e), e);
        }
    }

    void unstage(String sha256) throws IOException {
        if (isWritable() || !ledger.needed().contains(sha256)) {
            Files.deleteIfExists(staging.resolve(sha256 + ".jar"));
        }
    }

    Path jar(String sha256) {
        return Stream.of(staging, store, store.resolve(KEPT))
                .map(place -> place.resolve(sha256 + ".jar"))
                .filter(Files::exists)
                .findFirst()
                .orElse(store.resolve(sha256 + ".jar"));
    }

    /** Moves a file that no longer serves out of the watched folder, which so shows only what is in use or refused. */
    void retire(String file, String sha256) throws IOException {
        Path source = folder.resolve(file);
        if (Files.exists(source) && Digests.sha256(source).equals(sha256)) {
            Files.move(
                    source,
                    Files.createDirectories(folder.resolve("retired")).resolve(sha256.substring(0, 8) + "-" + file),
                    StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
