package org.quantail.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.quantail.support.files.FileErrors;
import org.quantail.support.files.TemporaryFolder;

/**
 * Turns a failure to write a run into the error that its user sees.
 *
 * @param folder as the user named it
 */
record DiskErrors(String folder) {
    static final String TEMPORARY = "the run's temporary files could not be written in ";

    interface Step<T> {
        T run() throws IOException;
    }

    interface Action {
        void run() throws IOException;
    }

    <T> T get(Step<T> step) {
        try {
            return step.run();
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        } catch (IOException e) {
            String cause = FileErrors.explain(Path.of(folder, Manifest.FILE), e);
            throw new UncheckedIOException(
                    TemporaryFolder.isOne(folder)
                            ? TEMPORARY + Path.of(folder).getParent() + ": " + cause
                                    + "\nMake room there, or set TMPDIR to another folder."
                            : "--out " + folder + " could not be written: " + cause
                                    + "\nNo earlier result is lost. Mend the cause, and add --resume to continue.",
                    e);
        }
    }

    void run(Action action) {
        get(() -> {
            action.run();
            return true;
        });
    }
}
