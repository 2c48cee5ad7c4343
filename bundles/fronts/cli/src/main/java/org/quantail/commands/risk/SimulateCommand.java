package org.quantail.commands.risk;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.result.SimulateResult;
import org.quantail.api.service.RiskService;
import org.quantail.api.service.SimulateRequest;
import org.quantail.commands.tables.SimulationTable;
import picocli.CommandLine;

/** Draws paths of returns. */
@CommandLine.Command(
        name = "simulate",
        description = {
            "Simulate returns from a fitted or fixed model.",
            "With a file, the model is fitted and the paths carry on from its last day. Without one, --fix must give every parameter."
        },
        footer = {
            "  quantail simulate prices.csv --model gjr --days 10 --paths 1000",
            "  quantail simulate --fix mu=0,omega=0.02,alpha1=0.1,beta1=0.88,nu=6 --days 2000 --format csv"
        })
final class SimulateCommand extends RiskCommand<SimulateRequest, SimulateResult> {
    @CommandLine.Parameters(paramLabel = "FILE", arity = "0..1", description = "Daily prices. - is standard input.")
    private @Nullable String file;

    SimulateCommand() {
        super(SimulateRequest.of(), RiskService::simulate, "fit");
    }

    @Override
    List<String> files() {
        return Stream.ofNullable(file).toList();
    }

    @Override
    Stream<String> table(SimulateRequest request, SimulateResult result) {
        return Stream.of(new SimulationTable(result).render());
    }
}
