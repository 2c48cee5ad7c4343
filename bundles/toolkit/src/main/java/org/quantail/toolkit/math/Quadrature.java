package org.quantail.toolkit.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Adaptive Gauss-Legendre quadrature. It halves only where the estimate moves, so it finds a kink wherever that is. */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    private static final double TOLERANCE = 1e-12;
    private static final int FEWEST_HALVINGS = 2;
    private static final int MOST_HALVINGS = 24;

    private Quadrature() {}

    /** Returns the integral between two finite points, in either order. */
    public static double integral(DoubleUnaryOperator f, double from, double to) {
        return refine(f, from, to, panel(f, from, to), 0);
    }

    private static double refine(DoubleUnaryOperator f, double from, double to, double whole, int halvings) {
        double middle = (from + to) / 2;
        double left = panel(f, from, middle);
        double right = panel(f, middle, to);
        boolean moved = Math.abs(left + right - whole) > TOLERANCE * Math.max(1, Math.abs(whole));
        if (halvings == MOST_HALVINGS || (halvings >= FEWEST_HALVINGS && !moved)) {
            return left + right;
        }
        return refine(f, from, middle, left, halvings + 1) + refine(f, middle, to, right, halvings + 1);
    }

    private static double panel(DoubleUnaryOperator f, double from, double to) {
        double radius = (to - from) / 2;
        return radius * RULE.integrate(x -> f.applyAsDouble(from + radius * (x + 1)));
    }
}
