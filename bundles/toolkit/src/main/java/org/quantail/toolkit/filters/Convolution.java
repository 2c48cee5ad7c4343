package org.quantail.toolkit.filters;

/** Convolution by FFT, which makes a filter of a thousand lags cost little more than a short one. */
public final class Convolution {
    private Convolution() {}

    /** Returns c[n] = Σ a[k]·b[n − k], in an array that is at least as long as the two together, less one. */
    public static double[] of(double[] a, double[] b) {
        int size = Spectrum.sizeFor(a.length + b.length - 1);
        return Spectrum.of(a, size).convolution(Spectrum.of(b, size), size);
    }

    /** Returns c[k] = Σ a[n + k]·b[n] for k from 0 to {@code count - 1}. */
    public static double[] correlation(double[] a, double[] b, int count) {
        int size = Spectrum.sizeFor(Math.max(a.length, count + b.length - 1));
        return Spectrum.of(a, size).correlation(Spectrum.of(b, size), count);
    }
}
