package org.quantail.tck.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.toolkit.laws.Innovations;

/** What every {@link Backtest} and {@link Score} must do. */
final class RecordContracts {
    private static final double ALPHA = 0.05;
    private static final int TRIALS = 40;
    // A test of size 5% rejects more than this many of 40 with a probability near 1e-6.
    private static final int MOST_REJECTIONS = 11;

    private RecordContracts() {}

    static List<Check> of(Backtest test) {
        List<Check> checks = common(record -> {
            TestResult result = test.test(record);
            return DoubleStream.concat(result.statistic().stream(), result.pValue().stream())
                    .toArray();
        });
        checks.add(new Check("correct forecasts are seldom rejected", () -> {
            long rejections = IntStream.range(0, TRIALS)
                    .filter(seed -> test.test(record(Probes.normal(seed, 500))).rejected())
                    .count();
            Require.that(rejections <= MOST_REJECTIONS, "%d of %d correct records were rejected", rejections, TRIALS);
        }));
        return checks;
    }

    static List<Check> of(Score score) {
        List<Check> checks = common(record -> score.score(record).stream().toArray());
        checks.add(new Check("penalties, if any, average to the score", () -> {
            Stream.concat(Stream.of(record(Probes.clustered(1, 500))), awkwardRecords().values().stream())
                    .forEach(record -> score.penalties(record).ifPresent(penalties -> {
                        Require.that(
                                penalties.length == record.size(),
                                "%d periods have %d penalties",
                                record.size(),
                                penalties.length);
                        Require.close(
                                "the mean penalty",
                                Arrays.stream(penalties).average().orElseThrow(),
                                score.score(record).orElse(Double.NaN),
                                1e-9);
                    }));
        }));
        return checks;
    }

    private static List<Check> common(Function<TrackRecord, double[]> numbers) {
        List<Check> checks = new ArrayList<>();
        awkwardRecords()
                .forEach((name, record) -> checks.add(new Check("gives a finite number or none on " + name, () -> {
                    double[] found = numbers.apply(record);
                    Require.that(
                            Arrays.stream(found).allMatch(Double::isFinite),
                            "the result is %s",
                            Arrays.toString(found));
                })));
        checks.add(new Check("short on r is long on -r", () -> {
            double[] returns = Probes.clustered(1, 500);
            double[] expected = numbers.apply(record(returns));
            double[] found = numbers.apply(record(Side.SHORT, Probes.times(-1, returns)));
            Require.that(found.length == expected.length, "only one side has a result");
            if (found.length > 0) {
                Require.close("the result for the short side", found[0], expected[0], 1e-6);
            }
        }));
        checks.add(Require.threadsAgree(which -> numbers.apply(record(Probes.normal(which, 250)))));
        return checks;
    }

    private static Map<String, TrackRecord> awkwardRecords() {
        double[] oneHit = new double[250];
        oneHit[249] = -3;
        Map<String, TrackRecord> records = new LinkedHashMap<>();
        records.put("no hits and zero returns", record(new double[250]));
        records.put("one hit", record(oneHit));
        records.put("only hits", record(filled(250, -50)));
        records.put("one period", record(new double[] {-3}));
        records.put("10,000 periods", record(Probes.normal(1, 10_000)));
        records.put(
                "VaR without ES, sigma or pit",
                TrackRecord.of(ALPHA, Side.LONG, Probes.normal(1, 250), filled(250, 1.6)));
        return records;
    }

    private static TrackRecord record(double[] returns) {
        return record(Side.LONG, returns);
    }

    /** Forecasts that are right for standard normal returns. */
    private static TrackRecord record(Side side, double[] returns) {
        Risk risk = RiskForecast.of(Innovations.normal()).risk(side, ALPHA);
        return TrackRecord.of(ALPHA, side, returns, filled(returns.length, risk.valueAtRisk()))
                .withExpectedShortfall(filled(returns.length, risk.expectedShortfall()))
                .withSigma(filled(returns.length, 1))
                .withPit(Arrays.stream(returns).map(Innovations.normal()::cdf).toArray());
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }
}
