package org.quantail.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.quantail.api.Arguments;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityModel;
import org.quantail.distribution.t.Student;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.Fit;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.mean.constant.ConstantMean;
import org.quantail.volatility.sv.StochasticVolatility;
import org.quantail.volatility.svleverage.LeveragedStochasticVolatility;

/**
 * Times stochastic volatility with a constant mean and t shocks: a fit of a whole file of prices, with its standard errors
 * and Monte Carlo error, and a backtest with daily refits on two threads.
 *
 * <p>The argument is the file. The system properties {@code leverage}, {@code options} (as after {@code sv:}) and {@code
 * days} (1000) change the run.
 */
public final class StochasticVolatilitySpeed {
    private static final int THREADS = 2;

    private StochasticVolatilitySpeed() {}

    /** Prints the times. The first fit includes Java's compilation. */
    public static void main(String[] arguments) throws IOException {
        Sample returns =
                Sample.of(SeriesFiles.read(Path.of(arguments[0])).get(0).returns());
        VolatilityModel plain =
                Boolean.getBoolean("leverage") ? new LeveragedStochasticVolatility() : new StochasticVolatility();
        VolatilityModel model =
                (VolatilityModel) plain.configure(Arguments.parse(plain.options(), System.getProperty("options", "")));
        ModelSpec spec = new ModelSpec(new ConstantMean(), model, new Student(), Map.of());
        System.out.printf("%-12s %8s %8s%n", "Task", "Wall, s", "CPU, s");
        time("First fit", () -> fit(spec, returns));
        time("Second fit", () -> fit(spec, returns));
        time("Backtest", () -> backtest(spec, returns, Integer.getInteger("days", 1000)));
    }

    private static String fit(ModelSpec spec, Sample returns) {
        Fit fit = new Estimator(spec, returns).fit();
        return String.format(Locale.ROOT, "%d days, log-likelihood %.4f", fit.days(), fit.logLikelihood())
                + fit.sample()
                        .simulated()
                        .map(own -> String.format(Locale.ROOT, ", Monte Carlo error %.2f", own.error()))
                        .orElse("");
    }

    private static String backtest(ModelSpec spec, Sample returns, int days) {
        Workload.run(List.of(new Workload(spec, returns).refits(days)), THREADS);
        return days + " refits";
    }

    private static void time(String name, Supplier<String> task) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long wall = System.nanoTime();
        long cpu = system.getProcessCpuTime();
        String outcome = task.get();
        System.out.printf(
                Locale.ROOT,
                "%-12s %8.2f %8.2f  %s%n",
                name,
                (System.nanoTime() - wall) / 1e9,
                (system.getProcessCpuTime() - cpu) / 1e9,
                outcome);
    }
}
