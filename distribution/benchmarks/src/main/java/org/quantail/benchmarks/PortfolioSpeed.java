package org.quantail.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.series.ReturnSeries;

/** Times whole commands on large books, with Java's start-up and the reading of files, in a heap of 2 GB less Java's own needs. */
public final class PortfolioSpeed {
    private static final int ASSETS = 500;
    private static final int DAYS = 2500;
    private static final long POLL_MILLIS = 20;

    private PortfolioSpeed() {}

    /** The arguments are the script that starts Quantail, and a wide file of 2,000 days of prices or more. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("quantail-books");
        Path weights = folder.resolve("equal.csv");
        Path simulated = folder.resolve("simulated.csv");
        try {
            List<String> names = SeriesFiles.read(Path.of(arguments[1])).stream()
                    .map(ReturnSeries::column)
                    .toList();
            time(arguments[0], names, weights, "backtest", arguments[1], "--test", "1000", "--refit", "20");

            List<String> many =
                    IntStream.range(0, ASSETS).mapToObj(i -> "S" + i).toList();
            SimulatedBook.write(simulated, many, DAYS);
            time(arguments[0], many, weights, "forecast", simulated.toString());
        } finally {
            for (Path path : List.of(weights, simulated, folder)) {
                Files.deleteIfExists(path);
            }
        }
    }

    private static void time(String script, List<String> names, Path weights, String... words)
            throws IOException, InterruptedException {
        Files.write(
                weights,
                Stream.concat(Stream.of("name,weight"), names.stream().map(name -> name + "," + 1.0 / names.size()))
                        .toList());
        List<String> command = new ArrayList<>(List.of(script));
        command.addAll(List.of(words));
        command.addAll(
                List.of("--weights", weights.toString(), "--model", "garch", "--dist", "t", "--correlation", "dcc"));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().put("QUANTAIL_OPTS", "-Xmx1700m");

        long began = System.nanoTime();
        Process process = builder.start();
        Duration cpu = Duration.ZERO;
        // A process that has ended no longer tells its CPU time. The script becomes Java, so it is the one to ask.
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            cpu = process.info().totalCpuDuration().orElse(cpu);
        }
        if (process.exitValue() != 0) {
            throw new IllegalStateException(words[0] + " ended with " + process.exitValue());
        }
        System.out.printf(
                Locale.ROOT,
                "%n%s of %d assets: %.1f s of CPU, %.1f s on the clock%n%n",
                words[0],
                names.size(),
                cpu.toMillis() / 1e3,
                (System.nanoTime() - began) / 1e9);
    }
}
