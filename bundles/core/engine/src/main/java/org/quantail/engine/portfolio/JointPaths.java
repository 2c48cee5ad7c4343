package org.quantail.engine.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quantail.api.risk.FittedModel;
import org.quantail.engine.holding.Compounding;

/**
 * The daily profits of a book that is held, on paths of its joint model.
 *
 * <p>Each shock of the book is shared among the assets by their loadings, and they differ among themselves as on a past
 * day: for a resampled residual that very day, and else one at random. Each margin then follows its own recursion.
 * Correlations stay at today's.
 */
final class JointPaths implements Supplier<double[]> {
    private final double[] weights;
    private final Replay replay;
    private final DoubleSupplier shocks;
    private final RandomGenerator pastDays;
    private final Compounding compounding;
    private final Optional<TailPaths> known;
    private final Map<Double, Integer> dayOfShock = new HashMap<>();
    private final List<Supplier<double[]>> assets = new ArrayList<>();
    private final double[] bookShocks;
    private final int[] spareDays;
    private final double[][] assetShocks;
    private final SplittableRandom pathSeeds;
    private RandomGenerator ofPath;
    private int path;

    JointPaths(BookModel model, int days, DoubleSupplier shocks, RandomGenerator random) {
        this.weights = model.fit().weights();
        this.replay = model.fit().replay(model.day());
        this.shocks = shocks;
        this.pastDays = new SplittableRandom(random.nextLong());
        this.compounding = new Compounding(model.warnings());
        this.known = model.known();
        this.bookShocks = new double[days];
        this.spareDays = new int[days];
        this.assetShocks = new double[days][];
        double[] past = model.fit().shocks(model.day());
        IntStream.range(0, past.length).forEach(day -> dayOfShock.put(past[day], day));
        // A path that is not simulated again must put neither the method's draws nor the margins' out of step.
        this.pathSeeds = new SplittableRandom(random.nextLong());
        this.ofPath = pathSeeds.split();
        RandomGenerator ofMargins = () -> ofPath.nextLong();
        for (FittedModel margin : model.fit().margins(model.day())) {
            assets.add(margin.paths(days, new Column(assets.size()), ofMargins));
        }
    }

    @Override
    public double[] get() {
        double[] profits = new double[bookShocks.length];
        for (int t = 0; t < profits.length; t++) {
            bookShocks[t] = shocks.getAsDouble();
            spareDays[t] = pastDays.nextInt(replay.days());
        }
        ofPath = pathSeeds.split();
        OptionalDouble settled = known.isPresent() ? known.get().settled(path++) : OptionalDouble.empty();
        if (settled.isPresent()) {
            profits[0] = settled.getAsDouble();
            return profits;
        }
        Arrays.setAll(
                assetShocks,
                t -> replay.assetShocks(dayOfShock.getOrDefault(bookShocks[t], spareDays[t]), bookShocks[t]));
        for (int i = 0; i < weights.length; i++) {
            compounding.add(profits, weights[i], assets.get(i).get(), 1);
        }
        known.ifPresent(paths -> paths.note(profits));
        return compounding.end(profits);
    }

    /** One asset's shocks on the path in hand, a day at a time. */
    private final class Column implements DoubleSupplier {
        private final int asset;
        private int next;

        Column(int asset) {
            this.asset = asset;
        }

        @Override
        public double getAsDouble() {
            double shock = assetShocks[next][asset];
            next = (next + 1) % assetShocks.length;
            return shock;
        }
    }
}
