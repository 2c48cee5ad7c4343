package org.quantail.commands.runs;

import java.util.List;
import java.util.Optional;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;

/** The service that keeps runs. Its bundle starts when one is first kept. */
public interface RunStore {
    /**
     * What to keep, and where.
     *
     * @param arguments what followed the command's name, as it was typed
     * @param seed that of the command, if it takes one
     * @param folder as the user named it
     * @param resume whether to continue the run that is there
     * @param overwrite whether the run that is there may be replaced
     */
    record Request(
            CommandWords words,
            List<String> arguments,
            Optional<Long> seed,
            String folder,
            boolean resume,
            boolean overwrite) {}

    /** Runs a command, and keeps its run. */
    Report keep(Request request, Command command, Invocation invocation);
}
