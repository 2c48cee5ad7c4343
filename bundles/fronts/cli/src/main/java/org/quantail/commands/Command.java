package org.quantail.commands;

import org.quantail.api.InputException;

/** One use of a command. The class carries picocli's annotations, and picocli fills its fields. */
public interface Command {
    /**
     * Does the work.
     *
     * @throws InputException for bad usage or input
     */
    Report run(Invocation invocation);
}
