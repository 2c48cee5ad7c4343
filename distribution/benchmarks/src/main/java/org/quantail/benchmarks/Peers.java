package org.quantail.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Times the other packages that are installed, through the scripts in {@code peers/}. */
final class Peers {
    private Peers() {}

    /** What one peer took for the fit or the refit of one model. */
    record Timing(String model, String workload, double millis, double logLikelihood, String peer) {}

    static List<Timing> time(Path scripts, double[] returns, String model) throws IOException, InterruptedException {
        Path data = Files.createTempFile("quantail-returns-", ".txt");
        try {
            Files.write(data, Arrays.stream(returns).mapToObj(Double::toString).toList());
            String python = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");
            List<Timing> timings = new ArrayList<>(run(python, scripts.resolve("time_arch.py"), data, model));
            timings.addAll(run("Rscript", scripts.resolve("time_r.R"), data, model));
            return timings;
        } finally {
            Files.delete(data);
        }
    }

    private static List<Timing> run(String interpreter, Path script, Path data, String model)
            throws InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(interpreter, script.toString(), data.toString(), model)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // Idle threads of a linear algebra library would be charged to the peer.
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException("its packages are not installed, or it failed");
            }
            return output.lines()
                    .map(line -> line.split(",", -1))
                    .map(cells -> new Timing(
                            cells[0], cells[1], Double.parseDouble(cells[2]), Double.parseDouble(cells[3]), cells[4]))
                    .toList();
        } catch (IOException e) {
            System.err.println("Left out " + interpreter + " " + script.getFileName() + ": " + e.getMessage());
            return List.of();
        }
    }
}
