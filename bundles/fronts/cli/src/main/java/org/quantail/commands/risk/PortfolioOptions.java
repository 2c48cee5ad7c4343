package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Invocation;
import org.quantail.series.ReadOptions;
import picocli.CommandLine.Option;

/** The options that turn the series of some files into one book. */
final class PortfolioOptions {
    @Option(
            names = "--weights",
            paramLabel = "FILE",
            order = 40,
            description =
                    "Take the series as one book. Each line has a name and a weight or amount, negative for short.")
    @Nullable
    String weights;

    @Option(
            names = "--correlation",
            paramLabel = "MODEL",
            split = ",",
            hideParamSyntax = true,
            order = 41,
            description =
                    "Model each asset of the book, and their correlations, as in sample,dcc. Default: none, which models the book's own returns.")
    List<String> correlations = new ArrayList<>();

    @Option(
            names = "--simple-returns",
            order = 42,
            description = "With --weights and --returns: the columns hold simple returns, not log returns.")
    boolean simpleReturns;

    /** Returns the reader of the book, if there is one, having refused the options that do not go with it or without it. */
    Optional<PortfolioReader> reader(
            Invocation invocation, DataOptions data, ModelOptions models, List<String> files, Findings findings) {
        if (weights == null) {
            if (!correlations.isEmpty() || simpleReturns) {
                throw needsWeights(simpleReturns ? "--simple-returns" : "--correlation");
            }
            return Optional.empty();
        }
        if (!models.extensions.regressors().isEmpty()) {
            throw new InputException(
                    "a book has no regressors, so they cannot be combined with --weights. Leave them out.");
        }
        if (!data.tickers().isEmpty()) {
            throw new InputException("--weights names the tickers, so --ticker cannot apply. Leave it out.");
        }
        if (simpleReturns && data.readOptions().content() == ReadOptions.Content.PRICES) {
            throw new InputException(
                    "--simple-returns is for columns of returns. Add --returns percent or decimal, or leave it out.");
        }
        return Optional.of(new PortfolioReader(
                invocation, data, weights, new AssetFiles(invocation, data, files, simpleReturns, findings), findings));
    }

    static InputException needsWeights(String option) {
        return new InputException(option + " is for a book of positions. Add --weights FILE.");
    }

    /** Returns the grid of joint models, if any correlation model is named. */
    Optional<List<Combination>> grid(Invocation invocation, ModelOptions models, List<String> methods) {
        return correlations.stream().allMatch(JointGrid.NONE::equals)
                ? Optional.empty()
                : Optional.of(new JointGrid(invocation, models).of(correlations, methods));
    }

    /** Returns every file that the command reads. */
    List<String> with(List<String> files) {
        return Stream.concat(files.stream(), Stream.ofNullable(weights)).toList();
    }
}
