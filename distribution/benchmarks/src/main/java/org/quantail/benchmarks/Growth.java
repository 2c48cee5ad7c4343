package org.quantail.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.model.Sample;
import org.quantail.engine.forecast.Job;
import org.quantail.toolkit.math.DoubleArrays;

/** Times a grid of daily refits on one thread and on two, and on ten times the series and ten times the days. */
public final class Growth {
    private static final int MULTIPLE = 10;

    private Growth() {}

    /** The argument is a price file of 2,000 days or more. */
    public static void main(String[] arguments) throws IOException {
        Sample returns =
                Sample.of(SeriesFiles.read(Path.of(arguments[0])).get(0).returns());
        List<Job> grid = Stream.of("garch normal", "garch t", "gjr skewt", "egarch t")
                .map(name -> new Workload(Workload.model(name), returns).refits(Workload.REFITS))
                .toList();
        double one = Stopwatch.wallMillis(() -> Workload.run(grid, 1));
        print("Two threads, speed against one", one / Stopwatch.wallMillis(() -> Workload.run(grid, 2)));
        print("  this machine's limit: two loops that share nothing", 2 * loops(1) / loops(2));

        // The same days over again, so that the larger runs meet no other market.
        Workload repeating = new Workload(
                Workload.model("garch t"),
                Sample.of(IntStream.range(0, Workload.WINDOW + MULTIPLE * Workload.REFITS)
                        .mapToDouble(t -> returns.values()[t % Workload.REFITS])
                        .toArray()));
        Job job = repeating.refits(Workload.REFITS);
        double base = Stopwatch.cpuMillis(() -> Workload.run(List.of(job), 1));
        print(
                "Ten times the series, CPU time",
                Stopwatch.cpuMillis(() -> Workload.run(Collections.nCopies(MULTIPLE, job), 1)) / base);
        Job longer = repeating.refits(MULTIPLE * Workload.REFITS);
        print("Ten times the days, CPU time", Stopwatch.cpuMillis(() -> Workload.run(List.of(longer), 1)) / base);
    }

    /** Two virtual cores may be one real one, so what they give busy loops of a likelihood's kind is the yardstick. */
    private static double loops(int threads) {
        return Stopwatch.wallMillis(() -> IntStream.range(0, threads).parallel().forEach(thread -> {
            double[] values = new double[Workload.WINDOW];
            Arrays.fill(values, 2);
            for (int round = 0; round < 20_000; round++) {
                values[round % values.length] = 2 + 1 / DoubleArrays.dot(values, values);
            }
        }));
    }

    private static void print(String what, double ratio) {
        System.out.printf(Locale.ROOT, "%-55s %5.2f%n", what, ratio);
    }
}
