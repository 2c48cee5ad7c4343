package org.quantail.commands.risk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.engine.work.Workers;
import org.quantail.support.platform.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that name models. */
final class ModelOptions {
    @Option(
            names = "--mean",
            paramLabel = "MEAN",
            split = ",",
            hideParamSyntax = true,
            order = 10,
            description = "Mean models, such as zero,arma:1:0. Default: constant. Lists run in every combination.")
    List<String> means = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            split = ",",
            hideParamSyntax = true,
            order = 11,
            description = "Volatility models, such as garch:2:1,aparch. Default: garch. 'components model' lists them.")
    List<String> models = new ArrayList<>();

    @Option(
            names = "--dist",
            paramLabel = "DIST",
            split = ",",
            hideParamSyntax = true,
            order = 12,
            description = "Distributions, such as normal,skewt. Default: t.")
    List<String> distributions = new ArrayList<>();

    @Option(
            names = "--fix",
            paramLabel = "NAME=VALUE",
            split = ",",
            hideParamSyntax = true,
            order = 14,
            description = "Hold parameters, such as nu=6,mu=0. With all held, nothing is estimated.")
    private List<String> fixes = new ArrayList<>();

    @CommandLine.Mixin
    ExtensionOptions extensions;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 80,
            description = "Default: all cores. The results are the same on any number.")
    private @Nullable Integer threads;

    /** Tells whether any option says what the model is. */
    boolean any() {
        return !(means.isEmpty() && models.isEmpty() && distributions.isEmpty() && fixes.isEmpty()) || extensions.any();
    }

    Workers workers(Settings settings) {
        return new Workers(
                threads == null
                        ? Runtime.getRuntime().availableProcessors()
                        : Limits.within("--threads", threads, 1, 1024),
                settings.seconds("plugin.timeout"));
    }

    Map<String, Double> fixed() {
        return assignments("--fix", fixes);
    }

    static Map<String, Double> assignments(String option, List<String> items) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String item : items) {
            String[] parts = item.split("=", 2);
            try {
                if (values.put(parts[0].strip(), new BigDecimal(parts.length < 2 ? "" : parts[1].strip()).doubleValue())
                        != null) {
                    throw new InputException(option + " names " + parts[0] + " twice. Give it once.");
                }
            } catch (NumberFormatException e) {
                throw new InputException(
                        option + " has '" + item + "', but each item must be a name and a number, as in NAME=6.", e);
            }
        }
        return values;
    }
}
