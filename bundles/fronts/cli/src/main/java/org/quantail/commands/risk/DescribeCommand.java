package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quantail.api.result.DescribeResult;
import org.quantail.api.service.DescribeRequest;
import org.quantail.api.service.RiskService;
import org.quantail.commands.tables.DescriptionTable;
import picocli.CommandLine;

/** Says what was read from a file. */
@CommandLine.Command(
        name = "describe",
        description = "Show what was read from a file, with summary statistics and tests of its returns.",
        footer = {"  quantail describe prices.csv", "  quantail describe stocks.csv --column all --from 2020-01-01"})
final class DescribeCommand extends RiskCommand<DescribeRequest, DescribeResult> {
    @CommandLine.Parameters(paramLabel = "FILE", arity = "1..*", description = "Daily prices. - is standard input.")
    private List<String> files = new ArrayList<>();

    DescribeCommand() {
        super(DescribeRequest.of(), RiskService::describe, "fit");
    }

    @Override
    List<String> files() {
        return files;
    }

    @Override
    Stream<String> table(DescribeRequest request, DescribeResult result) {
        return Stream.of(new DescriptionTable(result).render());
    }
}
