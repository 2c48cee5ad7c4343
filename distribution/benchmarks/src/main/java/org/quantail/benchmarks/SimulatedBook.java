package org.quantail.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Invented assets: GARCH margins, joint t shocks, and one factor whose pull on them drifts. */
public final class SimulatedBook {
    private static final int DEGREES_OF_FREEDOM = 7;
    private static final List<String> EXAMPLE = List.of("BANK", "INSURER", "OIL", "MINER", "RETAIL", "UTILITY");
    private static final int EXAMPLE_DAYS = 1500;

    private SimulatedBook() {}

    /** Writes the example's prices to the file that the argument names. */
    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]), EXAMPLE, EXAMPLE_DAYS);
    }

    /** Writes a wide table of prices on weekdays. The seed is fixed. */
    static void write(Path file, List<String> names, int days) throws IOException {
        Random random = new Random(1);
        double[] pulls = random.doubles(names.size(), 0.5, 1.2).toArray();
        double[] levels = random.doubles(names.size(), 1, 4).toArray();
        double[] variances = levels.clone();
        double[] prices = new double[names.size()];
        Arrays.fill(prices, 100);
        double drift = 0;
        LocalDate date = LocalDate.of(2015, 1, 2);
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.print("date," + String.join(",", names) + "\n");
            for (int day = 0; day <= days; day++) {
                out.print(date
                        + Arrays.stream(prices)
                                .mapToObj(price -> String.format(Locale.ROOT, ",%.2f", price))
                                .collect(Collectors.joining())
                        + "\n");
                date = date.plusDays(date.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
                drift = 0.99 * drift + 0.04 * random.nextGaussian();
                double factor = random.nextGaussian();
                double chiSquare = DoubleStream.generate(random::nextGaussian)
                        .limit(DEGREES_OF_FREEDOM)
                        .map(x -> x * x)
                        .sum();
                for (int i = 0; i < prices.length; i++) {
                    double loading = Math.tanh(pulls[i] + drift);
                    double normal = loading * factor + Math.sqrt(1 - loading * loading) * random.nextGaussian();
                    double residual = normal * Math.sqrt(variances[i] * (DEGREES_OF_FREEDOM - 2) / chiSquare);
                    variances[i] = 0.02 * levels[i] + 0.06 * residual * residual + 0.92 * variances[i];
                    prices[i] *= Math.exp((0.02 + residual) / 100);
                }
            }
        }
    }
}
