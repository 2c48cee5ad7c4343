package org.quantail.service.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quantail.support.files.FileErrors;

/**
 * What run to keep, and where.
 *
 * @param arguments what followed the command's name, as it was typed
 * @param seed that of the command, if it takes one
 * @param directory what relative paths start from
 * @param folder as the user named it
 * @param resume whether to continue the run that is there
 * @param overwrite whether the run that is there may be replaced
 */
public record KeepRequest(
        CommandWords words,
        List<String> arguments,
        Optional<Long> seed,
        Path directory,
        String folder,
        boolean resume,
        boolean overwrite) {
    /** Returns a file that the user named. */
    public Path resolve(String name) {
        return FileErrors.resolve(directory, name);
    }
}
