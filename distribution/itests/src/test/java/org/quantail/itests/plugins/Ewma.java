package org.quantail.itests.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;

/** An EWMA model whose jar says how it behaves: its lambda, and perhaps a fault. */
public final class Ewma implements RecursiveVolatility {
    /** A window of this length is never seen at admission, so it brings out the faults that end in "later". */
    public static final int TRIGGER = 777;

    private final double lambda;
    private final String fault;

    /** Reads the behaviour. */
    public Ewma() throws IOException {
        try (InputStream text = Ewma.class.getResourceAsStream("/behaviour.txt")) {
            String[] words = new String(text.readAllBytes(), StandardCharsets.UTF_8).split(" ", 2);
            lambda = Double.parseDouble(words[0]);
            fault = words[1];
        }
        System.setProperty("ewma.ran." + lambda, "yes");
        if (fault.equals("throws on activation") || Boolean.getBoolean("ewma.unlicensed")) {
            throw new IllegalStateException("no licence key");
        }
    }

    @Override
    public String summary() {
        return "EWMA at " + lambda;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        double[] e = residuals.values();
        double factor = residuals.estimationSize() == TRIGGER || fault.equals("hangs") ? Late.factor(fault, lambda) : 1;
        return (variances, from, to) -> {
            for (int t = from; t < to; t++) {
                int day = fault.equals("looks ahead") ? Math.min(t, e.length - 1) : Math.max(0, t - 1);
                double shock = e[fault.equals("reads too far") ? t : day];
                variances[t] = factor
                        * (t == 0 ? residuals.meanSquare() : (1 - lambda) * shock * shock + lambda * variances[t - 1]);
            }
        };
    }

    /** Is first loaded in the middle of a run, which fails if the bundle has been uninstalled under it. */
    private static final class Late {
        static double factor(String fault, double lambda) {
            while (fault.startsWith("hangs") && System.getProperty("ewma.release." + lambda) == null) {
                System.setProperty("ewma.hanging." + lambda, "yes");
                Thread.interrupted();
                LockSupport.parkNanos(1_000_000);
            }
            if (fault.equals("throws later")) {
                throw new IllegalStateException("out of cheese");
            }
            if (fault.equals("fills the heap later")) {
                fillHeap();
            }
            return fault.equals("NaN later") ? Double.NaN : Later.ONE.get();
        }

        /** Leaves no memory at all, for long enough that every thread that polls wakes up to it. */
        private static void fillHeap() {
            long end = System.nanoTime() + 2_000_000_000L;
            Object[] chain = null;
            for (int size = 1 << 16; ; size = Math.max(1, size / 4)) {
                try {
                    while (true) {
                        Object[] link = new Object[size];
                        link[0] = chain;
                        chain = link;
                    }
                } catch (OutOfMemoryError e) {
                    if (size == 1 && System.nanoTime() > end) {
                        throw e;
                    }
                }
            }
        }
    }

    private static final class Later {
        static final Supplier<Double> ONE = () -> 1.0;
    }
}
