package org.quantail.api.risk;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;

/** The losses at or beyond a VaR, with their probabilities. ES is their mean, and ES in money the mean of what each costs. */
public final class Tail {
    // Gauss–Laguerre in u = ln(alpha/p). The last two of its 12 nodes weigh under 1e-11, and are left out.
    private static final double[] NODES = {
        0.115722117358, 0.6117574845151, 1.512610269776, 2.833751337744, 4.599227639418,
        6.844525453115, 9.621316842457, 13.00605499331, 17.11685518746, 22.1510903794
    };
    private static final double[] WEIGHTS = {
        0.2647313710554, 0.3777592758731, 0.2440820113199, 0.09044922221168, 0.02010238115463,
        0.002663973541865, 0.000203231592663, 8.36505585682e-06, 1.668493876541e-07, 1.342391030515e-09
    };
    // A probability nearer to 1 than this has too few digits.
    private static final double RAREST = 1e-13;
    // An exponential tail grows by the same step for each tenfold rarity. This much more is not that law's slow start.
    private static final double HEAVY_GROWTH = 1.2;

    private final double[] losses;
    private final double[] weights;
    private final BooleanSupplier heavy;

    private Tail(double[] losses, double[] weights, BooleanSupplier heavy) {
        this.losses = losses;
        this.weights = weights;
        this.heavy = heavy;
    }

    /** Returns a tail of at least one outcome. The weights need not sum to 1. */
    public static Tail of(double[] losses, double[] weights) {
        if (losses.length == 0 || losses.length != weights.length) {
            throw new IllegalArgumentException("A tail needs at least one loss, and a weight for each");
        }
        return new Tail(losses.clone(), weights.clone(), () -> false);
    }

    /**
     * Returns the tail of a continuous law.
     *
     * @param exceededWith gives the loss that is exceeded with a probability, from {@code alpha} down to 10⁻¹³
     */
    public static Tail of(double alpha, DoubleUnaryOperator exceededWith) {
        DoubleUnaryOperator step = p -> exceededWith.applyAsDouble(p / 10) - exceededWith.applyAsDouble(p);
        return new Tail(
                Arrays.stream(NODES)
                        .map(u -> exceededWith.applyAsDouble(Math.max(RAREST, alpha * Math.exp(-u))))
                        .toArray(),
                WEIGHTS,
                () -> step.applyAsDouble(1e-11) > HEAVY_GROWTH * step.applyAsDouble(1e-5));
    }

    /** Returns the tail of {@code shift + scale·loss}, for a positive scale. */
    public Tail affine(double shift, double scale) {
        return new Tail(Arrays.stream(losses).map(loss -> shift + scale * loss).toArray(), weights, heavy);
    }

    /** Returns this tail as a sample from a law, which is heavy if that law's is. */
    public Tail sampledFrom(Tail law) {
        return new Tail(losses, weights, law.heavy);
    }

    /** Tells whether it thins out more slowly than any exponential, as Student's does. The mean of exp(loss) is then infinite. */
    public boolean isHeavy() {
        return heavy.getAsBoolean();
    }

    /** Returns the losses that stand for it. */
    public double[] losses() {
        return losses.clone();
    }

    /** Returns the probability of each of those, given that the tail is reached. */
    public double[] probabilities() {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
