package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quantail.api.result.FitResult;
import org.quantail.api.service.FitRequest;
import org.quantail.api.service.RiskService;
import org.quantail.commands.tables.FitTable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Estimates models. */
@CommandLine.Command(
        name = "fit",
        description = "Estimate models by maximum likelihood, with standard errors and diagnostics.",
        footer = {
            "  quantail fit prices.csv",
            "  quantail fit prices.csv --model garch,gjr,egarch --dist normal,skewt",
            "  quantail fit prices.csv --mean arma --select bic",
            "  quantail fit prices.csv --model gjr --save model.json",
            "  quantail fit prices.csv --model sv --volatility volatility.csv",
            "  quantail fit returns.csv --returns percent --mean arma:1:0 --fix nu=6"
        })
final class FitCommand extends RiskCommand<FitRequest, FitResult> {
    private static final String DETAILS = "--details";

    @CommandLine.Parameters(paramLabel = "FILE", arity = "1..*", description = "Daily prices. - is standard input.")
    private List<String> files = new ArrayList<>();

    FitCommand() {
        super(FitRequest.of(), RiskService::fit, "fit");
    }

    @Override
    List<String> files() {
        return files;
    }

    @Override
    public void declareOptions(CommandSpec command) {
        super.declareOptions(command);
        command.addOption(OptionSpec.builder(DETAILS)
                .initialValue(false)
                .order(command.findOption("--tests").order())
                .description("Show each diagnostic in the table, as --tests does. JSON and CSV always have them.")
                .build());
    }

    @Override
    Stream<String> table(FitRequest request, FitResult result) {
        boolean details = spec.findOption(DETAILS).<Boolean>getValue() || request.has("tests");
        return Stream.of(new FitTable(result, request.value("select", String.class), details).render());
    }
}
