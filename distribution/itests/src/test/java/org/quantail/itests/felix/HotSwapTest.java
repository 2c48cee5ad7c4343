package org.quantail.itests.felix;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import org.quantail.catalog.Digests;
import org.quantail.commands.Commands;
import org.quantail.commands.Report;
import org.quantail.itests.PluginJar;
import org.quantail.itests.plugins.Ewma;

/** Swaps a model 200 times while backtests run without pause. */
@RunWith(PaxExam.class)
public class HotSwapTest {
    private static final int SWAPS = 200;

    @Inject
    private BundleContext context;

    @Inject
    private Commands commands;

    private static double lambda(int build) {
        return (1600 + build) / 2000.0;
    }

    @Configuration
    public Option[] configuration() throws IOException {
        Path scratch = FelixSetup.scratch();
        for (int build = 0; build <= SWAPS; build++) {
            PluginJar.ewma("1.0." + build, lambda(build)).to(scratch.resolve(build + ".jar"));
        }
        return FelixSetup.distribution(scratch);
    }

    private Report run(String... words) {
        return Commanding.run(commands, context, words);
    }

    private Map<String, Object> backtest(String model) {
        return run(
                        "backtest",
                        "prices.csv",
                        "--model",
                        model,
                        "--mean",
                        "zero",
                        "--dist",
                        "normal",
                        "--window",
                        String.valueOf(Ewma.TRIGGER),
                        "--test",
                        "100",
                        "--alpha",
                        "0.01",
                        "--side",
                        "long")
                .get(0);
    }

    @Test
    public void noRunFailsEachIsOfOneVersionAndOldLoadersAreCollected() throws Exception {
        Files.write(
                Path.of(context.getProperty("quantail.home"), "prices.csv"),
                Files.readAllLines(Path.of(context.getProperty("quantail.sample")))
                        .subList(0, 900));
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>(List.of(deploy(0)));
        AtomicBoolean swapping = new AtomicBoolean(true);
        FutureTask<List<Map<String, Object>>> runs = new FutureTask<>(() -> {
            List<Map<String, Object>> results = new ArrayList<>();
            while (swapping.get()) {
                results.add(backtest("ewma"));
            }
            return results;
        });
        new Thread(runs).start();
        try {
            for (int build = 1; build <= SWAPS; build++) {
                loaders.add(deploy(build));
            }
        } finally {
            swapping.set(false);
        }

        Map<Integer, Double> expected = new HashMap<>();
        for (Map<String, Object> result : runs.get()) {
            Map<?, ?> recorded = (Map<?, ?>) ((Map<?, ?>) result.get("bundles")).get("model");
            int build = Integer.parseInt(recorded.get("version").toString().substring("1.0.".length()));
            assertEquals(
                    Digests.sha256(Path.of(context.getProperty("quantail.home"), build + ".jar")),
                    recorded.get("sha256"));
            assertEquals(
                    expected.computeIfAbsent(build, unused ->
                            (Double) backtest("riskmetrics:" + lambda(build)).get("average_var")),
                    (Double) result.get("average_var"),
                    1e-10);
        }
        assertTrue("runs saw only " + expected.size() + " versions", expected.size() >= SWAPS / 10);

        for (int i = 0; i < 100 && alive(loaders) > 1; i++) {
            System.gc();
            Thread.sleep(100);
        }
        assertEquals(1, alive(loaders));
    }

    private static long alive(List<WeakReference<ClassLoader>> loaders) {
        return loaders.stream().filter(loader -> loader.get() != null).count();
    }

    private WeakReference<ClassLoader> deploy(int build) {
        run("deploy", build + ".jar");
        Bundle bundle = Arrays.stream(context.getBundles())
                .filter(candidate -> PluginJar.NAME.equals(candidate.getSymbolicName())
                        && candidate.getVersion().getMicro() == build)
                .findFirst()
                .orElseThrow();
        return new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
    }
}
