package org.quantail.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.statistics.distribution.TDistribution;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.toolkit.filters.Convolution;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.math.Elementary;

/** JMH timings of the kernels on 1,000 days. Each piece of our own mathematics stands beside the library's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
    private final double[] sizes =
            new SplittableRandom(1).doubles(Workload.WINDOW, 0.01, 5).toArray();
    private final double[] powers = new double[sizes.length];
    private double power = 1.3;

    /** The arguments are JMH's. */
    public static void main(String[] arguments) throws IOException {
        Main.main(arguments);
    }

    /** A model at its starting values. */
    @State(Scope.Thread)
    public static class Model implements Gradient {
        @Param({"garch normal", "garch t", "egarch t", "aparch skewt", "figarch t"})
        public String name = "garch t";

        private final Sample returns = Sample.of(
                new SplittableRandom(1).doubles(Workload.WINDOW, -2, 2).toArray());
        private ModelSpec spec = Workload.model(name);
        private Values values = Values.of(Map.of());
        private double sum;

        /** Takes the model that JMH has named. */
        @Setup
        public void choose() {
            spec = Workload.model(name);
            values = new Estimator(spec, returns).startingValues();
        }

        @Override
        public void add(String parameter, double derivative) {
            sum += derivative;
        }

        @Override
        public void addThrough(ToDoubleFunction<Innovation> moment, double derivative) {
            sum += derivative;
        }
    }

    /** The log-likelihood and its gradient. */
    @Benchmark
    public double likelihood(Model model) {
        Likelihood likelihood =
                Evaluation.of(model.spec, model.values, model.returns).criterion();
        likelihood.differentiate(new double[Workload.WINDOW], model);
        return likelihood.logLikelihood() + model.sum;
    }

    /** A power of each day's shock. */
    @Benchmark
    public double[] powersOurs() {
        for (int t = 0; t < sizes.length; t++) {
            powers[t] = Elementary.pow(sizes[t], power);
        }
        return powers;
    }

    /** The same by the JDK. */
    @Benchmark
    public double[] powersLibrary() {
        for (int t = 0; t < sizes.length; t++) {
            powers[t] = Math.exp(power * Math.log(sizes[t]));
        }
        return powers;
    }

    /** A filter of 1,000 lags. */
    @Benchmark
    public double[] convolutionOurs() {
        return Convolution.of(sizes, sizes);
    }

    /** The two complex transforms that the same would take at the least. */
    @Benchmark
    public double[][] convolutionLibrary() {
        double[][] data = {Arrays.copyOf(sizes, 2048), Arrays.copyOf(sizes, 2048)};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return data;
    }

    /** The 1% quantile of Student's t. */
    @Benchmark
    public double quantileOurs() {
        return Innovations.studentT(5 * power).quantile(0.01);
    }

    /** The same by Commons Statistics. */
    @Benchmark
    public double quantileLibrary() {
        return TDistribution.of(5 * power).inverseCumulativeProbability(0.01);
    }
}
