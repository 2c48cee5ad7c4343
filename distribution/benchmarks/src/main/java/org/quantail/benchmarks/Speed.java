package org.quantail.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.quantail.api.model.Sample;

/** Times fits and daily refits on one thread, beside the peers that are installed, and prints the ratios. */
public final class Speed {
    private static final List<String> MODELS =
            List.of("garch normal zero-mean", "garch normal", "garch t", "egarch t", "aparch skewt", "figarch t");

    private Speed() {}

    /** The arguments are the folder of the peers' scripts, and a price file of 2,000 days or more. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        double[] returns = SeriesFiles.read(Path.of(arguments[1])).get(0).returns();
        System.out.printf(
                "%-23s %-6s %9s %11s  %-16s %9s %11s %7s%n",
                "Model", "Work", "CPU ms", "Loglik", "Peer", "CPU ms", "Loglik", "Ratio");
        for (String model : MODELS) {
            // A shared machine's speed drifts within minutes, so each model is timed right after its peers.
            List<Peers.Timing> peers = Peers.time(Path.of(arguments[0]), returns, model);
            Workload workload = new Workload(Workload.model(model), Sample.of(returns));
            print(new Peers.Timing(model, "fit", Stopwatch.cpuMillis(workload::fit), workload.fit(), ""), peers);
            double refits = Stopwatch.cpuMillis(() -> Workload.run(List.of(workload.refits(Workload.REFITS)), 1));
            print(new Peers.Timing(model, "refit", refits / Workload.REFITS, Double.NaN, ""), peers);
        }
    }

    private static void print(Peers.Timing own, List<Peers.Timing> peers) {
        String start = String.format("%-23s %-6s %s", own.model(), own.workload(), figures(own));
        List<String> rivals = peers.stream()
                .filter(peer -> peer.workload().equals(own.workload()))
                .map(peer -> String.format(
                        Locale.ROOT, "  %-16s %s %7.1f", peer.peer(), figures(peer), peer.millis() / own.millis()))
                .toList();
        (rivals.isEmpty() ? List.of("") : rivals).forEach(rival -> System.out.println(start + rival));
    }

    private static String figures(Peers.Timing timing) {
        String logLikelihood =
                Double.isNaN(timing.logLikelihood()) ? "" : String.format(Locale.ROOT, "%.3f", timing.logLikelihood());
        return String.format(Locale.ROOT, "%9.3f %11s", timing.millis(), logLikelihood);
    }
}
