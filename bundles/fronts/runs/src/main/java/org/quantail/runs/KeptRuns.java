package org.quantail.runs;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quantail.catalog.Hold;
import org.quantail.commands.Command;
import org.quantail.commands.CommandSet;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.commands.runs.RunStore;
import org.quantail.deployer.Deployments;
import org.quantail.service.host.KeepRequest;
import org.quantail.store.KeptRun;
import org.quantail.store.RecordedCode;
import org.quantail.store.RunOutput;

/** Keeps runs, and offers the command that repeats one. */
@Component
public final class KeptRuns implements RunStore, CommandSet {
    private final Deployments deployments;

    /** Creates the keeper. The deployer has the builds of earlier runs. */
    @Activate
    public KeptRuns(@Reference Deployments deployments) {
        this.deployments = deployments;
    }

    @Override
    public Report keep(KeepRequest request, Command command, Invocation invocation) {
        try (KeptRun run = new KeptRun(request, () -> invocation.lease().used(), invocation.console()::note)) {
            Optional<RecordedCode> code = run.codeToResume();
            if (code.isEmpty()) {
                return perform(run, command, invocation);
            }
            Deployments.Recall recall =
                    deployments.recall(code.get().plugins(), code.get().libraries());
            try (Hold builds = recall.hold()) {
                recall.warnings().forEach(invocation.console()::note);
                OlderBuilds.notes(code.get(), builds, invocation.lease()).forEach(invocation.console()::note);
                invocation.runOn(builds);
                return perform(run, command, invocation);
            }
        }
    }

    private static Report perform(KeptRun run, Command command, Invocation invocation) {
        invocation.recordTo(run);
        RunOutput output = run.perform(() -> {
            Report report = command.run(invocation);
            return new RunOutput(report.json(), report::tableParts, report.exitCode());
        });
        return Report.of(output.json(), output.table(), output.exitCode());
    }

    @Override
    public List<Command> create() {
        return List.of(new ReplayCommand(deployments));
    }

    @Override
    public int position() {
        return 10;
    }
}
