package org.quantail.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.catalog.Digests;
import org.quantail.support.files.FileErrors;
import org.quantail.support.rows.JsonInput;
import org.quantail.support.rows.Spool;

/** A finished run whose files are as it wrote them. */
public final class StoredRun {
    static final String RESULTS = "results.json";
    static final String TABLE = "results.txt";
    private static final int TABLE_PART = 1 << 16;

    private final Path folder;
    private final Manifest manifest;

    private StoredRun(Path folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
    }

    /**
     * Opens the run in a folder.
     *
     * @throws InputException if there is none, it is of a later version, or one of its files is missing or altered
     */
    public static StoredRun open(Path folder) {
        RunFolder files = new RunFolder(folder);
        Manifest manifest = files.finished()
                .orElseThrow(() -> new InputException(folder
                        + (files.hasWorkLeft()
                                ? " holds a run that has not finished. Give its command again, with --resume."
                                : " holds no run. Name a folder that --out has written.")));
        manifest.outputs().forEach((name, sha256) -> {
            Path file = folder.resolve(name);
            try {
                if (!Digests.sha256(file).equals(sha256)) {
                    throw new InputException(
                            file + " has been changed since the run wrote it. Restore it from a copy.");
                }
            } catch (IOException e) {
                throw unreadable(file, e);
            }
        });
        return new StoredRun(folder, manifest);
    }

    private static InputException unreadable(Path file, IOException cause) {
        return new InputException(file + " is a part of the run: " + FileErrors.explain(file, cause), cause);
    }

    /** Returns the fields of the manifest. */
    public Map<String, @Nullable Object> manifest() {
        return manifest.json().toMap();
    }

    Manifest typedManifest() {
        return manifest;
    }

    /** Returns the object that the command prints as JSON. */
    public Map<String, @Nullable Object> results() {
        return json().toMap();
    }

    /** Returns one of the run's files, if it has one of that name. */
    public Optional<Path> file(String name) {
        return manifest.outputs().containsKey(name) ? Optional.of(folder.resolve(name)) : Optional.empty();
    }

    RunOutput output() {
        JsonInput whole = json();
        // These refuse a file of another shape.
        whole.maps("results");
        whole.list("warnings", String.class);
        whole.maps("components");
        List<String> table = table();
        return new RunOutput(
                whole.toMap(),
                table::stream,
                manifest.json().number("exit_code").intValue());
    }

    private JsonInput json() {
        Path file = required(RESULTS);
        try (InputStream content = Files.newInputStream(file)) {
            return JsonInput.parseLarge(file.toString(), content);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Returns the table in parts. They are copied, because a report may outlive the run's folder. */
    private List<String> table() {
        Path file = required(TABLE);
        List<String> parts = new Spool<>();
        try (Reader text = Files.newBufferedReader(file)) {
            char[] part = new char[TABLE_PART];
            for (int length = text.read(part); length >= 0; length = text.read(part)) {
                parts.add(new String(part, 0, length));
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        return parts;
    }

    private Path required(String name) {
        return file(name).orElseThrow(() -> manifest.json().damaged("outputs"));
    }
}
