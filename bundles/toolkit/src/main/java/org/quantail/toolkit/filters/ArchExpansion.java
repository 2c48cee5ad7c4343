package org.quantail.toolkit.filters;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * Solves β(L)·y = omega + (β(L) − φ(L)·m(L))·x for y = omega/β(1) + λ(L)·x, where λ(L) = 1 − φ(L)·m(L)/β(L).
 *
 * <p>The model gives the memory m(L) = 1 + amplitude·(r₁L + r₁r₂L² + …) by its ratios r. φ and β are as in {@link
 * LagPolynomials}.
 */
public final class ArchExpansion {
    private final double[] phi;
    private final double[] beta;
    private final double amplitude;
    private final IntToDoubleFunction ratio;

    /**
     * The derivatives of the log-likelihood.
     *
     * @param throughMemory gives that by a parameter of the memory, from the derivative of each term of m(L) by it
     */
    public record Slopes(double byOmega, double[] byPhi, double[] byBeta, ToDoubleFunction<double[]> throughMemory) {}

    /** Creates the expansion. {@code ratio} gives r at each lag from 1 on. */
    public ArchExpansion(double[] phi, double[] beta, double amplitude, IntToDoubleFunction ratio) {
        this.phi = phi.clone();
        this.beta = beta.clone();
        this.amplitude = amplitude;
        this.ratio = ratio;
    }

    /**
     * Creates the expansion for the ratios of (1 − L)^d. Models that use this share one function, which Java inlines.
     */
    public static ArchExpansion fractional(double[] phi, double[] beta, double amplitude, double d) {
        return new ArchExpansion(phi, beta, amplitude, k -> (k - 1 - d) / k);
    }

    /** Returns omega/β(1). */
    public double intercept(double omega) {
        return omega * (1 / (1 - DoubleArrays.sum(beta)));
    }

    /** Returns λ(1), the sum of all the weights, given m(1). */
    public double totalWeight(double totalMemory) {
        return 1 - intercept((1 - DoubleArrays.sum(phi)) * totalMemory);
    }

    /** Returns λ₀ = 0 to λ<sub>count</sub>, for a count of at least 1. */
    public double[] weights(int count) {
        if (phi.length == 1 && beta.length == 1) {
            return firstOrderWeights(phi[0], beta[0], count);
        }
        double[] weights =
                DoubleArrays.scaled(LagPolynomials.over(LagPolynomials.times(memory(count + 1), phi), beta), -1);
        weights[0] = 0;
        return weights;
    }

    /** The same in one pass. Constraints ask for the weights several times as often as the likelihood does. */
    private double[] firstOrderWeights(double phi1, double beta1, int count) {
        double[] weights = new double[count + 1];
        double memory = amplitude * ratio.applyAsDouble(1);
        double weight = phi1 - memory - beta1;
        weights[1] = weight;
        for (int k = 2; k <= count; k++) {
            double next = ratio.applyAsDouble(k);
            weight = beta1 * weight + memory * (phi1 - next);
            memory *= next;
            if (memory == 0 && Math.abs(weight) < LagPolynomials.NEGLIGIBLE) {
                break;
            }
            weights[k] = weight;
        }
        return weights;
    }

    private double[] memory(int length) {
        double[] memory = new double[length];
        memory[0] = 1;
        double product = 1;
        for (int k = 1; k < length; k++) {
            product *= ratio.applyAsDouble(k);
            memory[k] = amplitude * product;
        }
        return memory;
    }

    /** Returns the derivatives, given those with respect to the intercept and to each of the {@link #weights}. */
    public Slopes differentiate(double omega, double[] weights, double byIntercept, double[] byWeight) {
        // The derivatives with respect to the terms of φ(L)·m(L), with their signs changed.
        double[] byTerm = byWeight.clone();
        LinearFilter.backwards(byTerm, beta);
        double byOmega = intercept(byIntercept);
        double[] byBeta = LagPolynomials.laggedDots(byTerm, weights, beta.length, 1);
        Arrays.setAll(
                byBeta, j -> byBeta[j] - (j + 1 < byTerm.length ? byTerm[j + 1] : 0) + byOmega * intercept(omega));
        return new Slopes(
                byOmega,
                LagPolynomials.laggedDots(byTerm, memory(byWeight.length), phi.length, 1),
                byBeta,
                slope -> -DoubleArrays.dot(byTerm, LagPolynomials.times(slope, phi)));
    }
}
