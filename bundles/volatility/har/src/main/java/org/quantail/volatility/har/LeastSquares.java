package org.quantail.volatility.har;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.quantail.api.InputException;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.math.Cholesky;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.math.Elementary;

/**
 * HAR's regression, on the days that have a measure, from the 23rd of the sample or after a gap of over a week.
 * Coefficients that the user fixed keep their values.
 */
final class LeastSquares implements Parameter.FirstStage {
    private static final int MOST_ROUNDS = 50;
    private static final double SETTLED = 1e-8;
    private static final int DAYS_PER_COEFFICIENT = 8;

    /** What stands in for a missing measure depends on the coefficients, so with gaps the regression is repeated. */
    @Override
    public Map<String, Double> estimate(Sample returns, Map<String, Double> fixed) {
        double[] measures = returns.input(ModelInput.MEASURE);
        int[] days = days(measures);
        boolean gaps = !Arrays.stream(measures).allMatch(measure -> measure > 0);
        // At first the usual measure stands in.
        Map<String, Double> values = new HashMap<>(Map.of("sigma_u", 0.0));
        Cascade.COEFFICIENTS.forEach(name -> values.put(name, 0.0));
        values.put("omega", Math.log(Cascade.usualMeasure(returns)));
        for (int round = 0; round < (gaps ? MOST_ROUNDS : 1); round++) {
            Cascade cascade = new Cascade(Values.of(values), OptionalDouble.empty(), returns);
            cascade.advance(0, measures.length);
            Map<String, Double> last = Map.copyOf(values);
            values.putAll(regress(cascade, measures, days, fixed));
            if (last.entrySet().stream()
                    .allMatch(was -> Math.abs(Values.of(values).get(was.getKey()) - was.getValue()) < SETTLED)) {
                break;
            }
        }
        return values;
    }

    private static int[] days(double[] measures) {
        int[] days = new int[measures.length];
        int count = 0;
        int first = Cascade.MONTH;
        for (int t = 0; t < measures.length; t++) {
            if (measures[t] > 0 && t >= first) {
                days[count++] = t;
            } else if (Cascade.isDeepInAGap(measures, t)) {
                first = t + 1 + Cascade.MONTH;
            }
        }
        return Arrays.copyOf(days, count);
    }

    private static Map<String, Double> regress(
            Cascade cascade, double[] measures, int[] days, Map<String, Double> fixed) {
        double[] rest = new double[days.length];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = Elementary.log(measures[days[i]]);
        }
        Map<String, Double> values = new HashMap<>();
        List<String> free = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        for (int k = 0; k < Cascade.COEFFICIENTS.size(); k++) {
            String name = Cascade.COEFFICIENTS.get(k);
            double[] column = new double[days.length];
            for (int i = 0; i < column.length; i++) {
                column[i] = cascade.regressor(k, days[i]);
            }
            Double given = fixed.get(name);
            if (given == null) {
                free.add(name);
                columns.add(column);
            } else {
                values.put(name, given);
                subtract(rest, given, column);
            }
        }
        Cholesky normal = new Cholesky(DoubleArrays.gram(columns.toArray(double[][]::new)));
        if (days.length <= DAYS_PER_COEFFICIENT * free.size() || !normal.keepsFrom(0)) {
            throw new InputException("the measure is constant, or too few days follow a month of it, for a regression."
                    + " Check --measure, or give more data.");
        }
        double[] solution = normal.solve(columns.stream()
                .mapToDouble(column -> DoubleArrays.dot(column, rest))
                .toArray());
        for (int k = 0; k < solution.length; k++) {
            values.put(free.get(k), solution[k]);
            subtract(rest, solution[k], columns.get(k));
        }
        values.put("sigma_u", fixed.getOrDefault("sigma_u", Math.sqrt(DoubleArrays.dot(rest, rest) / rest.length)));
        return values;
    }

    private static void subtract(double[] from, double factor, double[] column) {
        for (int i = 0; i < from.length; i++) {
            from[i] -= factor * column[i];
        }
    }
}
