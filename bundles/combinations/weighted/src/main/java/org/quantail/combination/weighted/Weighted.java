package org.quantail.combination.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.combination.Combination;
import org.quantail.api.combination.Weighting;
import org.quantail.api.risk.Level;

/**
 * A member's weight is (1 − s)·vᵢ/Σv + s/n, with vᵢ = exp(−10·(Sᵢ/S − 1)). Sᵢ is its past quantile loss, in which a period counts
 * 0.996 times as much as the next, and S is the least. So a score that is 10% worse has 1/e of the say. The shrinkage s
 * starts at 1, and is half way to its limit once five exceedances are expected.
 */
@Component
@PluginId("weighted")
public final class Weighted implements Combination {
    private static final double SHARPNESS = 10;
    private static final double MEMORY = 0.996;
    private static final double HALF_TRUSTED = 5;
    private static final List<Option> OPTIONS = List.of(Option.decimal(
            "shrinkage", 0.5, Range.closed(0, 1), "the least share of the weight that is spread equally"));

    private final double shrinkage;

    /** Creates the combination with its defaults. */
    public Weighted() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private Weighted(Arguments arguments) {
        this.shrinkage = arguments.decimal("shrinkage");
    }

    @Override
    public String summary() {
        return "A mean that favours the members with the least past quantile loss, shrunk towards equal weights";
    }

    @Override
    public List<Option> options() {
        return OPTIONS;
    }

    @Override
    public Weighted configure(Arguments arguments) {
        return new Weighted(arguments);
    }

    @Override
    public boolean learns() {
        return true;
    }

    @Override
    public Weighting start(Level level, int members) {
        return new ByScore(level.alpha(), new double[members]);
    }

    private final class ByScore implements Weighting {
        private final double alpha;
        private final double[] scores;
        private int periods;

        ByScore(double alpha, double[] scores) {
            this.alpha = alpha;
            this.scores = scores;
        }

        @Override
        public double[] weights(double[] figures) {
            int[] present = IntStream.range(0, scores.length)
                    .filter(i -> Double.isFinite(figures[i]))
                    .toArray();
            double best =
                    Arrays.stream(present).mapToDouble(i -> scores[i]).min().orElseThrow();
            double[] say = Arrays.stream(scores)
                    .map(score -> score == best ? 1 : Math.exp(-SHARPNESS * (score / best - 1)))
                    .toArray();
            double total = Arrays.stream(present).mapToDouble(i -> say[i]).sum();
            double trust = (1 - shrinkage) * periods * alpha / (periods * alpha + HALF_TRUSTED);
            double[] weights = new double[scores.length];
            Arrays.stream(present).forEach(i -> weights[i] = trust * say[i] / total + (1 - trust) / present.length);
            return weights;
        }

        /** A member that failed is charged the others' mean, so that missing a bad day is no gain. */
        @Override
        public void observe(double[] valuesAtRisk, double loss) {
            double[] penalties = Arrays.stream(valuesAtRisk)
                    .map(limit -> (loss - limit) * ((loss > limit ? 1 : 0) - alpha))
                    .toArray();
            double usual =
                    Arrays.stream(penalties).filter(Double::isFinite).average().orElseThrow();
            Arrays.setAll(scores, i -> MEMORY * scores[i] + (Double.isFinite(penalties[i]) ? penalties[i] : usual));
            periods++;
        }
    }
}
