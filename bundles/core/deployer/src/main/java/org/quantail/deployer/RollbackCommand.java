package org.quantail.deployer;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import picocli.CommandLine;

/** Undoes a deploy or an undeploy. */
@CommandLine.Command(
        name = "rollback",
        description = {
            "Undo the last deploy or undeploy.",
            "The last ten changes to each bundle can be undone, one at a time."
        },
        footer = {"  quantail rollback", "  quantail rollback nagarch"})
final class RollbackCommand implements Command {
    private final Deployer deployer;
    private final DeploymentList list;

    @CommandLine.Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            description = "The bundle, or a plugin in it. Default: the bundle that changed last.")
    private @Nullable String name;

    @CommandLine.Mixin
    OutputOptions output;

    RollbackCommand(Deployer deployer, DeploymentList list) {
        this.deployer = deployer;
        this.list = list;
    }

    @Override
    public Report run(Invocation invocation) {
        return list.report(
                deployer.lastingChange(invocation, ledger -> {
                    Ledger.Change change = lastChange(ledger);
                    deployer.rollback(ledger, change);
                    String versions =
                            change.before().stream().map(Deployment::version).collect(Collectors.joining(" and "));
                    return List.of(change.name()
                            + (versions.isEmpty()
                                    ? " had no earlier version, so it is undeployed."
                                    : " is back at " + versions + "."));
                }),
                Map.of());
    }

    private Ledger.Change lastChange(Ledger ledger) {
        List<Ledger.Change> changes = ledger.history;
        if (name != null) {
            String bundle = list.findWithHistory(ledger, name);
            changes = changes.stream()
                    .filter(change -> change.name().equals(bundle))
                    .toList();
        }
        if (changes.isEmpty()) {
            throw new InputException("there is no change to undo. To go back further, deploy the older jar.");
        }
        return changes.get(changes.size() - 1);
    }
}
