package org.quantail.toolkit.filters;

import java.util.Arrays;

/**
 * The Fourier transform of a real series, in the form that convolution needs and no more.
 *
 * <p>The series is read as a polynomial, and evaluated at the roots of x<sup>n</sup> = i by splitting that equation in
 * four again and again. That takes half the points of a complex FFT and no reordering, and a transform can serve
 * several products. Products wrap around at twice n, with a change of sign.
 */
final class Spectrum {
    // Block b of a stage splits on the root at index b + the number of blocks, whatever the size.
    private static volatile Roots roots = new Roots(1 << 10);

    private final double[] re;
    private final double[] im;

    private static final class Roots {
        final double[] cos;
        final double[] sin;

        Roots(int count) {
            cos = new double[count];
            sin = new double[count];
            double[] turns = new double[count];
            for (int node = 1; node < count; node++) {
                turns[node] = node == 1 ? 0.125 : (turns[node / 2] + node % 2 * 0.5) / 2;
                cos[node] = StrictMath.cos(2 * Math.PI * turns[node]);
                sin[node] = StrictMath.sin(2 * Math.PI * turns[node]);
            }
        }
    }

    private Spectrum(double[] re, double[] im) {
        this.re = re;
        this.im = im;
    }

    /** Returns the least size at which a convolution of this length does not wrap around. */
    static int sizeFor(int length) {
        return Math.max(8, Integer.highestOneBit(Math.max(1, 2 * length - 1)));
    }

    /** Transforms a series, filled with zeros to a size from {@link #sizeFor}. */
    static Spectrum of(double[] series, int size) {
        int n = size / 2;
        Spectrum spectrum = new Spectrum(
                Arrays.copyOf(series, n), series.length > n ? Arrays.copyOfRange(series, n, size) : new double[n]);
        Roots table = roots(n);
        int blocks = 1;
        if (Integer.numberOfTrailingZeros(n) % 2 == 1) {
            spectrum.halve();
            blocks = 2;
        }
        for (; blocks < n; blocks *= 4) {
            spectrum.quarter(table, blocks);
        }
        return spectrum;
    }

    private static Roots roots(int count) {
        Roots table = roots;
        if (table.cos.length < count) {
            table = new Roots(count);
            roots = table;
        }
        return table;
    }

    /** Returns c[n] = Σ a[k]·b[n − k] for n below {@code count}, where a is this series. */
    double[] convolution(Spectrum b, int count) {
        return product(b, 1).series(count);
    }

    /** Returns c[k] = Σ a[n + k]·b[n] for k below {@code count}, where a is this series. */
    double[] correlation(Spectrum b, int count) {
        return product(b, -1).series(count);
    }

    private Spectrum product(Spectrum other, double conjugation) {
        double scale = 1.0 / re.length;
        double imaginaryScale = conjugation * scale;
        double[] real = new double[re.length];
        double[] imaginary = new double[re.length];
        for (int i = 0; i < real.length; i++) {
            double c = scale * other.re[i];
            double d = imaginaryScale * other.im[i];
            real[i] = re[i] * c - im[i] * d;
            imaginary[i] = re[i] * d + im[i] * c;
        }
        return new Spectrum(real, imaginary);
    }

    /** Transforms back, in place. */
    private double[] series(int count) {
        int n = re.length;
        Roots table = roots(n);
        for (int blocks = n / 4; blocks >= 1; blocks /= 4) {
            joinQuarters(table, blocks);
        }
        if (Integer.numberOfTrailingZeros(n) % 2 == 1) {
            joinHalves();
        }
        double[] series = Arrays.copyOf(re, count);
        if (count > n) {
            System.arraycopy(im, 0, series, n, Math.min(n, count - n));
        }
        return series;
    }

    private void halve() {
        int half = re.length / 2;
        double root = Math.sqrt(0.5);
        for (int a = 0; a < half; a++) {
            int b = a + half;
            double br = root * (re[b] - im[b]);
            double bi = root * (re[b] + im[b]);
            re[b] = re[a] - br;
            im[b] = im[a] - bi;
            re[a] += br;
            im[a] += bi;
        }
    }

    private void joinHalves() {
        int half = re.length / 2;
        double root = Math.sqrt(0.5);
        for (int a = 0; a < half; a++) {
            int b = a + half;
            double dr = re[a] - re[b];
            double di = im[a] - im[b];
            re[a] += re[b];
            im[a] += im[b];
            re[b] = root * (dr + di);
            im[b] = root * (di - dr);
        }
    }

    /** One flat loop serves every block, because the last stages have blocks too short to repay a loop of their own. */
    private void quarter(Roots table, int blocks) {
        double[] x = re;
        double[] y = im;
        int count = x.length / 4;
        int step = count / blocks;
        int shift = Integer.numberOfTrailingZeros(step);
        for (int i = 0; i < count; i++) {
            int node = blocks + (i >> shift);
            int a = i + 3 * (i & -step);
            int b = a + step;
            int c = b + step;
            int d = c + step;
            double ur = table.cos[node];
            double ui = table.sin[node];
            double cr = ur * x[c] - ui * y[c];
            double ci = ur * y[c] + ui * x[c];
            double dr = ur * x[d] - ui * y[d];
            double di = ur * y[d] + ui * x[d];
            double vr = table.cos[2 * node];
            double vi = table.sin[2 * node];
            double sumR = vr * (x[b] + dr) - vi * (y[b] + di);
            double sumI = vr * (y[b] + di) + vi * (x[b] + dr);
            double gapR = vr * (x[b] - dr) - vi * (y[b] - di);
            double gapI = vr * (y[b] - di) + vi * (x[b] - dr);
            double ar = x[a];
            double ai = y[a];
            x[a] = ar + cr + sumR;
            y[a] = ai + ci + sumI;
            x[b] = ar + cr - sumR;
            y[b] = ai + ci - sumI;
            x[c] = ar - cr - gapI;
            y[c] = ai - ci + gapR;
            x[d] = ar - cr + gapI;
            y[d] = ai - ci - gapR;
        }
    }

    private void joinQuarters(Roots table, int blocks) {
        double[] x = re;
        double[] y = im;
        int count = x.length / 4;
        int step = count / blocks;
        int shift = Integer.numberOfTrailingZeros(step);
        for (int i = 0; i < count; i++) {
            int node = blocks + (i >> shift);
            int a = i + 3 * (i & -step);
            int b = a + step;
            int c = b + step;
            int d = c + step;
            double vr = table.cos[2 * node];
            double vi = table.sin[2 * node];
            double sumR = vr * (x[a] - x[b]) + vi * (y[a] - y[b]);
            double sumI = vr * (y[a] - y[b]) - vi * (x[a] - x[b]);
            double gapR = vr * (y[c] - y[d]) + vi * (x[d] - x[c]);
            double gapI = vr * (x[d] - x[c]) - vi * (y[c] - y[d]);
            double firstR = x[a] + x[b];
            double firstI = y[a] + y[b];
            double secondR = x[c] + x[d];
            double secondI = y[c] + y[d];
            double ur = table.cos[node];
            double ui = table.sin[node];
            x[a] = firstR + secondR;
            y[a] = firstI + secondI;
            x[b] = sumR + gapR;
            y[b] = sumI + gapI;
            x[c] = ur * (firstR - secondR) + ui * (firstI - secondI);
            y[c] = ur * (firstI - secondI) - ui * (firstR - secondR);
            x[d] = ur * (sumR - gapR) + ui * (sumI - gapI);
            y[d] = ur * (sumI - gapI) - ui * (sumR - gapR);
        }
    }
}
