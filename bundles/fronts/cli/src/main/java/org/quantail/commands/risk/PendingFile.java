package org.quantail.commands.risk;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.quantail.api.InputException;
import org.quantail.commands.Console;
import org.quantail.support.files.AtomicFiles;
import org.quantail.support.files.ExitHook;
import org.quantail.support.files.FileErrors;

/** A file that an option names. It takes its name only when it is whole, so a failed run leaves an older one as it was. */
final class PendingFile extends OutputStream {
    private final String option;
    private final Path target;
    private final Path written;
    private final OutputStream stream;
    private final ExitHook atExit;

    /** Opens the file, which must be none of the command's inputs. */
    PendingFile(Console console, String option, String name, List<String> inputs) {
        this.option = option + " " + name;
        Path named = console.resolve(name);
        try {
            for (String input : inputs) {
                if (Files.exists(named)
                        && Files.exists(console.resolve(input))
                        && Files.isSameFile(named, console.resolve(input))) {
                    throw new InputException(this.option + " would overwrite the prices. Name another file.");
                }
            }
            // A pipe or a device cannot be replaced, so it is written to directly.
            boolean replaceable = Files.isRegularFile(named) || !Files.exists(named);
            this.target = Files.isRegularFile(named) ? named.toRealPath() : named;
            this.written = replaceable
                    ? target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part")
                    : target;
            this.stream = Files.newOutputStream(written);
            this.atExit = new ExitHook(this::deletePart);
        } catch (IOException e) {
            throw new InputException(this.option + ": " + FileErrors.explain(named, e), e);
        }
    }

    /** Refuses a name that could not be written later, and leaves nothing behind. A pipe would take a trial for its end. */
    static void check(Console console, String option, String name, List<String> inputs) {
        Path named = console.resolve(name);
        if (!Files.exists(named) || Files.isRegularFile(named) || Files.isDirectory(named)) {
            new PendingFile(console, option, name, inputs).close();
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void commit() {
        try {
            stream.close();
            if (!written.equals(target)) {
                AtomicFiles.replace(target, written);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(option + " could not be written: " + FileErrors.explain(target, cause), cause);
    }

    private void deletePart() {
        if (!written.equals(target)) {
            written.toFile().delete();
        }
    }

    @Override
    public void close() {
        try (stream;
                atExit) {
            deletePart();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
