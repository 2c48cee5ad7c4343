package org.quantail.engine.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;
import org.quantail.api.risk.FittedModel;
import org.quantail.engine.optimise.Vectors;

/** A joint model on the eve of a day, seen as a model of the book's return. */
record BookModel(JointFit fit, int day, Innovation innovation) implements FittedModel {
    @Override
    public Law nextReturn() {
        Eve eve = fit.eve(day);
        return innovation.affine(
                Vectors.dot(fit.weights(), eve.means()), eve.spread().sigma());
    }

    @Override
    public double[] standardisedResiduals() {
        return fit.replay(day).shocks().clone();
    }

    @Override
    public OptionalDouble varianceOfSum(int days) {
        return days == 1 ? OptionalDouble.of(nextReturn().variance()) : OptionalDouble.empty();
    }

    /**
     * Each shock of the book is shared among the assets as on the past day whose own shock was nearest, which for a
     * resampled residual is that very day. Each margin then follows its own recursion. Correlations stay at today's.
     */
    @Override
    public Supplier<double[]> paths(int days, DoubleSupplier shocks, RandomGenerator random) {
        Replay replay = fit.replay(day);
        int[] order = IntStream.range(0, replay.days())
                .boxed()
                .sorted(Comparator.comparingDouble(t -> replay.shocks()[t]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] sorted =
                Arrays.stream(order).mapToDouble(t -> replay.shocks()[t]).toArray();
        double[][] drawn = new double[days][];
        List<Supplier<double[]>> assets = new ArrayList<>();
        for (FittedModel margin : fit.margins(day)) {
            assets.add(margin.paths(days, new Column(drawn, assets.size()), random));
        }
        return () -> {
            for (int t = 0; t < days; t++) {
                double shock = shocks.getAsDouble();
                drawn[t] = replay.assetShocks(order[nearest(sorted, shock)], shock);
            }
            double[] path = new double[days];
            for (int i = 0; i < assets.size(); i++) {
                path = Vectors.plus(path, fit.weights()[i], assets.get(i).get());
            }
            return path;
        };
    }

    private static int nearest(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        int above = Math.min(sorted.length - 1, found >= 0 ? found : -found - 1);
        return above > 0 && value - sorted[above - 1] < sorted[above] - value ? above - 1 : above;
    }

    /** One asset's shocks on the path in hand, a day at a time. */
    private static final class Column implements DoubleSupplier {
        private final double[][] rows;
        private final int asset;
        private int next;

        Column(double[][] rows, int asset) {
            this.rows = rows;
            this.asset = asset;
        }

        @Override
        public double getAsDouble() {
            double shock = rows[next][asset];
            next = (next + 1) % rows.length;
            return shock;
        }
    }
}
