package org.quantail.numerics;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Convolution by FFT, which makes a filter of a thousand lags cost little more than a short one. */
public final class Convolution {
    private Convolution() {}

    /** Returns c[n] = Σ a[k]·b[n − k], in an array that is at least as long as the two together, less one. */
    public static double[] of(double[] a, double[] b) {
        int size = Math.max(2, Integer.highestOneBit(Math.max(1, 2 * (a.length + b.length - 1) - 1)));
        double normA = norm(a);
        double normB = norm(b);
        if (normA == 0 || normB == 0) {
            return new double[size];
        }
        // The square of a + ib has 2ab as its imaginary part. Equal norms keep a² and b² from swamping that.
        double[] real = scaled(a, 1 / normA, size);
        double[] imaginary = scaled(b, 1 / normB, size);
        double[][] data = {real, imaginary};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int i = 0; i < size; i++) {
            double product = real[i] * imaginary[i];
            real[i] = real[i] * real[i] - imaginary[i] * imaginary[i];
            imaginary[i] = 2 * product;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return scaled(imaginary, normA * normB / 2, size);
    }

    /** Returns c[k] = Σ a[n + k]·b[n] for k from 0 to {@code count - 1}. */
    public static double[] correlation(double[] a, double[] b, int count) {
        double[] reversed = new double[b.length];
        for (int i = 0; i < b.length; i++) {
            reversed[i] = b[b.length - 1 - i];
        }
        double[] sums = Arrays.copyOfRange(of(a, reversed), b.length - 1, b.length - 1 + count);
        Arrays.fill(sums, Math.min(a.length, count), count, 0);
        return sums;
    }

    private static double norm(double[] values) {
        return Math.sqrt(Series.dot(values, values));
    }

    private static double[] scaled(double[] values, double factor, int size) {
        double[] scaled = new double[size];
        for (int i = 0; i < values.length; i++) {
            scaled[i] = factor * values[i];
        }
        return scaled;
    }
}
