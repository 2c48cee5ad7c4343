package org.quantail.benchmarks;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs one backtest on local threads and on two workers that share the same cores, and scales the costs up. */
public final class ClusterOverhead {
    private static final int WORKERS = 2;
    private static final int UNIVERSE = 10_000;
    private static final int CORES = 100;
    private static final double GIGABIT_BYTES = 125e6;

    private final Path home;
    private final Path folder;
    private final List<Process> workers = new ArrayList<>();

    /** Seconds of one run: by the clock, of its own process's CPU, and of the workers'. */
    private record Cost(double wall, double own, double workers, String out, String err) {
        /** Returns the mean of two runs of one backtest, whose results must be the same. */
        Cost and(Cost other) {
            requireSameResults(other);
            return new Cost((wall + other.wall) / 2, (own + other.own) / 2, (workers + other.workers) / 2, out, err);
        }

        Cost withoutWorkers() {
            return new Cost(wall, own, 0, out, err);
        }

        void requireSameResults(Cost other) {
            if (!out.equals(other.out)) {
                throw new IllegalStateException("the results differ");
            }
        }
    }

    private ClusterOverhead(Path home, Path folder) {
        this.home = home;
        this.folder = folder;
    }

    /** Takes the folder that holds the built distribution, and the number of series. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("quantail-cluster");
        try (Stream<Path> releases = Files.list(Path.of(arguments[0]))) {
            ClusterOverhead benchmark =
                    new ClusterOverhead(releases.findFirst().orElseThrow().toAbsolutePath(), folder);
            try {
                benchmark.measure(Integer.parseInt(arguments[1]));
            } finally {
                for (Process worker : benchmark.workers) {
                    worker.destroy();
                    worker.waitFor();
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void measure(int series) throws IOException, InterruptedException {
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / WORKERS);
        configure(threads);
        List<String> backtest = new ArrayList<>(List.of("backtest", "--format=json", "--threads=" + WORKERS * threads));
        for (int i = 1; i <= series; i++) {
            backtest.add(Files.copy(home.resolve("examples/sp500.csv"), folder.resolve("s" + i + ".csv"))
                    .toString());
        }
        Cost before = run(backtest);
        while (workers.size() < WORKERS) {
            startWorker();
        }
        List<String> clustered =
                Stream.concat(backtest.stream(), Stream.of("--cluster")).toList();
        Cost cold = run(clustered);
        // A local run on either side cancels a steady drift in the machine's speed.
        Cost warm = run(clustered).and(run(clustered));
        Cost local = before.and(run(backtest).withoutWorkers());
        Cost empty = run(List.of("backtest", "s1.csv", "--method=hs", "--test=50", "--cluster"));
        local.requireSameResults(cold);
        local.requireSameResults(warm);
        print("%d series, %d threads in all. The results are identical.", series, WORKERS * threads);
        print("%-22s %8s %9s %12s %14s %13s", "", "wall s", "own CPU", "workers' CPU", "wall overhead", "CPU overhead");
        row("local threads", local, local);
        row("workers' first run", cold, local);
        row("workers' later runs", warm, local);
        print("Of that, a run of one small block takes %.1f s, and %.1f s of its own CPU.", empty.wall(), empty.own());
        estimate(series, warm, empty);
    }

    private static void row(String name, Cost cost, Cost local) {
        print(
                "%-22s %8.1f %9.1f %12.1f %13.0f%% %12.0f%%",
                name,
                cost.wall(),
                cost.own(),
                cost.workers(),
                100 * (cost.wall() / local.wall() - 1),
                100 * ((cost.own() + cost.workers()) / local.own() - 1));
    }

    private static void estimate(int series, Cost run, Cost empty) {
        double blocks = total("(\\d+) on 127", run.err());
        double sent = total("([\\d,]+) bytes sent", run.err());
        double received = total("([\\d,]+) received", run.err());
        print("%,.0f tasks, each of %,.0f bytes out and %,.0f back.", blocks, sent / blocks, received / blocks);
        double minutes = UNIVERSE / 60.0 / series;
        print(
                "An estimate, not a measurement, for %,d such series on %d cores. The slowest part decides:",
                UNIVERSE, CORES);
        print("  the workers: %.0f minutes", minutes * run.workers() / CORES);
        print("  the run's own process: %.0f minutes of CPU, over its cores", minutes * (run.own() - empty.own()));
        print("  its link, at 1 Gbit/s: %.0f minutes", minutes * Math.max(sent, received) / GIGABIT_BYTES);
    }

    private static double total(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .mapToDouble(
                        (MatchResult match) -> Double.parseDouble(match.group(1).replace(",", "")))
                .sum();
    }

    private void configure(int threads) throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        // A temporary file is its owner's alone, as a secret must be.
        Path secret = Files.writeString(
                Files.createTempFile(folder, "secret", ""), UUID.randomUUID().toString());
        try (ServerSocket first = new ServerSocket(0, 1, loopback);
                ServerSocket second = new ServerSocket(0, 1, loopback)) {
            Files.write(
                    folder.resolve("quantail.properties"),
                    List.of(
                            "cluster.members = 127.0.0.1:" + first.getLocalPort() + ",127.0.0.1:"
                                    + second.getLocalPort(),
                            "cluster.secret = " + secret.getFileName(),
                            "cluster.threads = " + threads,
                            "serve.port = 0",
                            "log.dir = " + folder.resolve("log")));
        }
    }

    private Process start(List<String> arguments, String name) throws IOException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, home.resolve("bin/quantail").toString());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(name + ".out").toFile())
                .redirectError(folder.resolve(name + ".err").toFile());
        builder.environment().put("QUANTAIL_CONF", folder.toString());
        return builder.start();
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private void startWorker() throws IOException, InterruptedException {
        String name = "worker" + workers.size();
        Process worker = start(List.of("serve", "--cluster"), name);
        workers.add(worker);
        while (read(name + ".out").isEmpty()) {
            if (worker.waitFor(100, TimeUnit.MILLISECONDS)) {
                throw new IllegalStateException(read(name + ".err"));
            }
        }
    }

    private Cost run(List<String> arguments) throws IOException, InterruptedException {
        double before = workersCpu();
        long start = System.nanoTime();
        Process process = start(arguments, "run");
        // A process that has ended has no figure, so the last one before that stands for it.
        double own = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            own = Math.max(own, cpu(process));
        }
        if (process.exitValue() != 0) {
            throw new IllegalStateException(read("run.err"));
        }
        return new Cost(
                (System.nanoTime() - start) * 1e-9, own, workersCpu() - before, read("run.out"), read("run.err"));
    }

    private double workersCpu() {
        return workers.stream().mapToDouble(ClusterOverhead::cpu).sum();
    }

    private static double cpu(Process process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
