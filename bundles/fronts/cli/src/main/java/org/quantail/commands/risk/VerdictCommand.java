package org.quantail.commands.risk;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.quantail.api.result.BacktestResult;
import org.quantail.api.service.Request;
import org.quantail.api.service.RiskService;
import org.quantail.commands.tables.VerdictPage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command whose result is a verdict.
 *
 * @param <Q> the request
 */
abstract class VerdictCommand<Q extends Request<Q>> extends RiskCommand<Q, BacktestResult> {
    private static final String DETAILS = "--details";

    VerdictCommand(Q blank, BiFunction<RiskService, Q, BacktestResult> call) {
        super(blank, call, "refit");
    }

    @Override
    public final void declareOptions(CommandSpec command) {
        super.declareOptions(command);
        command.addOption(OptionSpec.builder(DETAILS)
                .initialValue(false)
                .order(command.findOption("--forecasts").order() - 1)
                .description("Show every model, test and score in the table. JSON and CSV always have them.")
                .build());
    }

    @Override
    final Stream<String> table(Q request, BacktestResult result) {
        boolean scoresChosen =
                request.has("scores") && !request.values("scores", String.class).equals(List.of("none"));
        return new VerdictPage(result, spec.findOption(DETAILS).<Boolean>getValue(), scoresChosen).render();
    }
}
