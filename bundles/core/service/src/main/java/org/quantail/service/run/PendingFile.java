package org.quantail.service.run;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.quantail.api.InputException;
import org.quantail.support.files.AtomicFiles;
import org.quantail.support.files.ExitHook;
import org.quantail.support.files.FileErrors;

/** A file that an option names. It takes its name only when it is whole, so a failed run leaves an older one as it was. */
public final class PendingFile extends OutputStream {
    private final String option;
    private final Path target;
    private final Path written;
    private final OutputStream stream;
    private final ExitHook atExit;

    /** {@code option} is the option and its value, for messages. */
    PendingFile(String option, Path named) {
        this.option = option;
        try {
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

    /** Gives the file its name. */
    public void commit() {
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
