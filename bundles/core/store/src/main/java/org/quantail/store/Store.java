package org.quantail.store;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.commands.Command;
import org.quantail.commands.CommandSet;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.commands.runs.RunStore;

/** Keeps runs, and offers the command that repeats one. */
@Component
public final class Store implements RunStore, CommandSet {
    @Override
    public Report keep(Request request, Command command, Invocation invocation) {
        try (KeptRun run = new KeptRun(request, invocation)) {
            return run.run(command);
        }
    }

    @Override
    public List<Command> create() {
        return List.of(new ReplayCommand());
    }

    @Override
    public int position() {
        return 10;
    }
}
