package org.quantail.tck.checks;

import java.util.List;
import java.util.Random;
import org.quantail.api.combination.Combination;
import org.quantail.api.combination.Weighting;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.engine.combine.Weights;

/** What every combination must do. */
record CombinationContract(Combination combination) {
    private static final int MEMBERS = 4;
    private static final int PERIODS = 200;

    List<Check> checks() {
        return List.of(
                new Check("gives weights, and none to a member that failed", () -> combined(MEMBERS, 1, false)),
                new Check("takes one member", () -> combined(1, 1, false)),
                new Check(
                        "does not depend on units", () -> requireSame("in another unit", combined(MEMBERS, 64, false))),
                new Check(
                        "does not depend on the order of members",
                        () -> requireSame("in another order", combined(MEMBERS, 1, true))),
                Require.threadsAgree(which -> combined(2 + which % 3, 1, false)));
    }

    private void requireSame(String how, double[] other) {
        double[] plain = combined(MEMBERS, 1, false);
        for (int t = 0; t < PERIODS; t++) {
            Require.close("the VaR of period " + t + " " + how, other[t], plain[t], 1e-6);
        }
    }

    /** Returns the combined VaR of each period. Every seventh, one member of several fails. */
    private double[] combined(int members, double unit, boolean reversed) {
        Random random = new Random(1);
        Weighting weighting = combination.start(new Level(0.05, Side.LONG), members);
        double[] combined = new double[PERIODS];
        for (int t = 0; t < PERIODS; t++) {
            double[] figures = new double[members];
            for (int i = 0; i < members; i++) {
                double figure = unit * (1 + i / 2.0 + random.nextDouble());
                figures[reversed ? members - 1 - i : i] =
                        members > 1 && t % 7 == 0 && i == t % members ? Double.NaN : figure;
            }
            combined[t] = Weights.apply(Weights.of(weighting, figures), figures) / unit;
            weighting.observe(figures, unit * random.nextGaussian());
        }
        return combined;
    }
}
