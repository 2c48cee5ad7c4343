package org.quantail.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.quantail.api.model.Sample;

/** Times a daily refit of some models with the t distribution, as a multiple of EGARCH's. */
public final class RefitCosts {
    private RefitCosts() {}

    /** The arguments are a file of bars of 2,000 days or more, and the ids of the models. */
    public static void main(String[] arguments) throws IOException {
        Sample returns = SeriesFiles.measured(Path.of(arguments[0]));
        System.out.printf("%-12s %9s %9s %7s%n", "Model", "CPU ms", "egarch", "Ratio");
        for (String model : List.of(arguments).subList(1, arguments.length)) {
            // A shared machine's speed drifts within minutes, so the yardstick is timed anew for each.
            double egarch = millis("egarch", Sample.of(returns.values()));
            double own = millis(model, returns);
            System.out.printf(Locale.ROOT, "%-12s %9.3f %9.3f %7.2f%n", model, own, egarch, own / egarch);
        }
    }

    private static double millis(String model, Sample returns) {
        Workload workload = new Workload(Workload.model(model + " t"), returns);
        return Stopwatch.cpuMillis(() -> Workload.run(List.of(workload.refits(Workload.REFITS)), 1)) / Workload.REFITS;
    }
}
