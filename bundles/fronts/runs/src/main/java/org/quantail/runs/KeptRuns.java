package org.quantail.runs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.commands.Command;
import org.quantail.commands.CommandSet;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.commands.runs.RunStore;
import org.quantail.service.host.KeepRequest;
import org.quantail.store.KeptRun;
import org.quantail.store.RunOutput;

/** Keeps runs, and offers the command that repeats one. */
@Component
public final class KeptRuns implements RunStore, CommandSet {
    @Override
    public Report keep(KeepRequest request, Command command, Invocation invocation) {
        try (KeptRun run = new KeptRun(request, () -> invocation.lease().used(), invocation.console()::note)) {
            invocation.recordTo(run);
            RunOutput output = run.perform(() -> {
                Report report = command.run(invocation);
                return new RunOutput(report.json(), report::tableParts, report.exitCode());
            });
            return Report.of(output.json(), output.table(), output.exitCode());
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
