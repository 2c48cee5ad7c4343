package org.quantail.commands.runs;

import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.service.host.KeepRequest;

/** The service that keeps runs. Its bundle starts when one is first kept. */
public interface RunStore {

    /** Runs a command, and keeps its run. */
    Report keep(KeepRequest request, Command command, Invocation invocation);
}
