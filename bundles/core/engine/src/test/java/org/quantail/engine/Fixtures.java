package org.quantail.engine;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.laws.Innovations;

/** Small plugins with known answers, none of which has derivatives. */
public final class Fixtures {
    /** The standard normal. */
    public static final Distribution NORMAL = new Gaussian();

    /** Reports the model's law as it is. */
    public static final VarMethod DIRECT = new Direct();

    private Fixtures() {}

    /** Returns seeded standard normal draws. */
    public static double[] noise(long seed, int days) {
        return DoubleStream.generate(Innovations.normal().sampler(new SplittableRandom(seed)))
                .limit(days)
                .toArray();
    }

    /** A plugin with a fixed list of parameters. */
    public abstract static class Part implements Estimable {
        private final List<Parameter> parameters;

        protected Part(Parameter... parameters) {
            this.parameters = List.of(parameters);
        }

        @Override
        public String summary() {
            return "A fixture";
        }

        @Override
        public List<Parameter> parameters() {
            return parameters;
        }
    }

    /** The mean is mu. */
    public static class Level extends Part implements MeanModel {
        public Level() {
            super(Parameter.of("mu", 0, Range.ANY).scaled(Scaling.LIKE_RETURN));
        }

        @Override
        public Recursion mean(Values values, Sample returns) {
            return (means, from, to) -> Arrays.fill(means, from, to, values.get("mu"));
        }
    }

    /** The variance is omega. */
    public static class Flat extends Part implements RecursiveVolatility {
        public Flat() {
            this(Scaling.LIKE_VARIANCE);
        }

        public Flat(Scaling scaling) {
            super(Parameter.of("omega", 0.5, Range.above(0)).scaled(scaling));
        }

        @Override
        public Recursion variance(Values values, Sample residuals, Innovation innovation) {
            return (variances, from, to) -> Arrays.fill(variances, from, to, values.get("omega"));
        }
    }

    private static final class Gaussian extends Part implements Distribution {
        @Override
        public Innovation innovation(Values values) {
            return Innovations.normal();
        }
    }

    private static final class Direct extends Part implements VarMethod {
        @Override
        public boolean usesModel() {
            return true;
        }

        @Override
        public Forecaster fit(History history) {
            return today -> RiskForecast.of(today.model().nextReturn());
        }
    }
}
