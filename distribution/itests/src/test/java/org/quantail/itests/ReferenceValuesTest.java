package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quantail.itests.Places.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Values;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.backtest.christoffersen.Christoffersen;
import org.quantail.backtest.independence.Independence;
import org.quantail.backtest.kupiec.Kupiec;
import org.quantail.distribution.ged.GeneralisedError;
import org.quantail.distribution.ghst.HyperbolicSkewT;
import org.quantail.distribution.jsu.JohnsonSu;
import org.quantail.distribution.nig.NormalInverseGaussian;
import org.quantail.distribution.normal.Normal;
import org.quantail.distribution.sged.SkewedGeneralisedError;
import org.quantail.distribution.sgt.SkewedGeneralisedT;
import org.quantail.distribution.skewt.SkewedStudent;
import org.quantail.distribution.t.Student;

/** The files in resources/reference, whose README names their sources. */
class ReferenceValuesTest {
    private static final Map<String, Distribution> DISTRIBUTIONS = Map.of(
            "normal",
            new Normal(),
            "t",
            new Student(),
            "skewt",
            new SkewedStudent(),
            "ged",
            new GeneralisedError(),
            "sged",
            new SkewedGeneralisedError(),
            "jsu",
            new JohnsonSu(),
            "nig",
            new NormalInverseGaussian(),
            "sgt",
            new SkewedGeneralisedT(),
            "ghst",
            new HyperbolicSkewT());

    private static Stream<DynamicTest> each(String file, Consumer<Map<String, String>> check) {
        return Places.reference(file).stream()
                .map(row -> DynamicTest.dynamicTest(new TreeMap<>(row).toString(), () -> check.accept(row)));
    }

    private static String model(Map<String, String> row) {
        return " SAMPLE"
                + Stream.of("from", "to", "mean", "model", "dist")
                        .map(option -> " --" + option + " " + row.get(option))
                        .collect(Collectors.joining());
    }

    @TestFactory
    Stream<DynamicTest> likelihoodsAndForecasts() {
        return each("likelihoods.csv", row -> {
            String options = model(row) + " --fix " + row.get("parameters").replace(' ', ',');
            JsonNode fit = Quantail.result("fit --tests none" + options);
            assertThat(Quantail.number(fit, "/n")).isEqualTo(number(row, "n"));
            assertThat(Quantail.number(fit, "/loglik")).isCloseTo(number(row, "loglik"), within(1e-5));
            JsonNode forecast = Quantail.result("forecast" + options + " --alpha 0.01 --side long");
            assertThat(Quantail.number(forecast, "/sigma")).isCloseTo(number(row, "next_sigma"), within(1e-5));
            assertThat(Quantail.number(forecast, "/var")).isCloseTo(number(row, "next_var_long_0.01"), within(1e-5));
        });
    }

    @TestFactory
    Stream<DynamicTest> optima() {
        return each("optima.csv", row -> {
            JsonNode fit = Quantail.result("fit --tests none" + model(row));
            double logLikelihood = Quantail.number(fit, "/loglik");
            assertThat(fit.get("converged").booleanValue()).isTrue();
            assertThat(logLikelihood).isGreaterThanOrEqualTo(number(row, "loglik") - 0.01);
            int count = row.get("parameters").split(" ").length;
            assertThat(Quantail.number(fit, "/aic")).isCloseTo(2 * count - 2 * logLikelihood, within(1e-9));
            assertThat(Quantail.number(fit, "/bic"))
                    .isCloseTo(count * Math.log(number(row, "n")) - 2 * logLikelihood, within(1e-9));
        });
    }

    @TestFactory
    Stream<DynamicTest> regimesAndScores() {
        return each("regimes-and-scores.csv", row -> {
            String line =
                    " {} --mean " + row.get("mean") + " --model " + row.get("model") + " --dist " + row.get("dist");
            boolean shipped = row.get("file").startsWith("sp500");
            Object file = shipped ? Places.SAMPLE : Places.external("data/" + row.get("file"));
            String free = line + (shipped ? "" : " --returns percent");
            String fixed = free + " --fix " + row.get("parameters").replace(' ', ',');
            assertThat(Quantail.number(Quantail.result("fit --tests none" + fixed, file), "/loglik"))
                    .isCloseTo(number(row, "loglik"), within(1e-5));
            JsonNode forecast = Quantail.result("forecast --alpha 0.01 --side long" + fixed, file);
            assertThat(Quantail.number(forecast, "/sigma")).isCloseTo(number(row, "next_sigma"), within(1e-5));
            assertThat(Quantail.number(forecast, "/var")).isCloseTo(number(row, "next_var_long_0.01"), within(1e-5));
            JsonNode fit = Quantail.result("fit --tests none" + free, file);
            assertThat(Quantail.number(fit, "/loglik")).isGreaterThanOrEqualTo(number(row, "best_loglik") - 0.01);
            // This holds the regimes to their order too.
            parameters(row)
                    .forEach((name, value) -> assertThat(Quantail.number(fit, "/parameters/" + name + "/estimate"))
                            .as(name)
                            .isCloseTo(value, within(0.01)));
        });
    }

    private static Map<String, Double> parameters(Map<String, String> row) {
        return Stream.of(row.get("parameters").split(" "))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
    }

    @TestFactory
    Stream<DynamicTest> distributions() {
        return each(
                "distributions.csv",
                row -> checkLaw(
                        row, name -> number(row, name.equals("nu") || name.equals("shape") ? "shape" : "skew")));
    }

    @TestFactory
    Stream<DynamicTest> skewedLaws() {
        return each("skewed-laws.csv", row -> checkLaw(row, Values.of(parameters(row))));
    }

    private static void checkLaw(Map<String, String> row, Values parameters) {
        Innovation law = DISTRIBUTIONS.get(row.get("dist")).innovation(parameters);
        double p = number(row, "p");
        assertThat(law.quantile(p)).isCloseTo(number(row, "quantile"), within(1e-6));
        assertThat(Math.exp(law.logDensity(number(row, "quantile")))).isCloseTo(number(row, "density"), within(1e-6));
        Side side = p <= 0.5 ? Side.LONG : Side.SHORT;
        assertThat(RiskForecast.of(law).risk(side, Math.min(p, 1 - p)).expectedShortfall())
                .isCloseTo(side.loss(number(row, "tail_mean")), within(1e-6));
    }

    /** Runs of hits start on a first day and recur. The values are SciPy's, from the likelihoods written out in full. */
    @ParameterizedTest
    @CsvSource({
        "250, 0, 1, 0, 0, 5.025167927, 0.024981503, 0, 5.025167927, 0.081058516",
        "250, 100, 1000, 1, 1, 1.176491135, 0.27807149, 0.008064537983, 1.184555673, 0.55306605",
        "250, 249, 1000, 1, 1, 1.176491135, 0.27807149, 0, 1.176491135, 0.55530067",
        "250, 0, 1, 1, 250, 2302.585093, 0, 0, 2302.585093, 0",
        "10000, 7, 83, 1, 121, 4.17470401, 0.041031729, 2.964439394, 7.139143404, 0.028167915",
        "10000, 7, 170, 2, 118, 3.094154606, 0.078573955, 396.8492429, 399.9433975, 1.423622e-87",
        "10000, 0, 1, 1, 10000, 92103.40372, 0, 0, 92103.40372, 0"
    })
    void coverageTestsAtTheExtremes(ArgumentsAccessor row) {
        int first = row.getInteger(1);
        double[] returns = IntStream.range(0, row.getInteger(0))
                .mapToDouble(t -> t >= first && (t - first) % row.getInteger(2) < row.getInteger(3) ? -1 : 0)
                .toArray();
        TrackRecord record = TrackRecord.of(0.01, Side.LONG, returns, new double[returns.length]);
        TestResult kupiec = new Kupiec().test(record);
        TestResult joint = new Christoffersen().test(record);
        double[] found = {
            record.exceedances(),
            kupiec.statistic().orElseThrow(),
            kupiec.pValue().orElseThrow(),
            new Independence().test(record).statistic().orElseThrow(),
            joint.statistic().orElseThrow(),
            joint.pValue().orElseThrow()
        };
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i])
                    .isCloseTo(
                            row.getDouble(4 + i),
                            within(row.getDouble(4 + i) == 0 ? 1e-12 : 1e-6 * row.getDouble(4 + i)));
        }
    }

    /** NumPy's and SciPy's values on the sample. */
    @Test
    void summaryAndHistoricalSimulation() {
        JsonNode summary = Quantail.result("describe SAMPLE").get("statistics");
        Map.of(
                        "mean",
                        0.013337432750,
                        "sd",
                        1.254984450168,
                        "skewness",
                        -0.367986874601,
                        "excess_kurtosis",
                        11.236517166408,
                        "min",
                        -12.765219756714,
                        "max",
                        10.957196767787)
                .forEach((name, value) ->
                        assertThat(Quantail.number(summary, "/" + name)).isCloseTo(value, within(1e-10)));
        Stream<JsonNode> forecasts = Stream.concat(
                Quantail.results("forecast SAMPLE --method hs --alpha 0.01").stream(),
                Stream.of(Quantail.result("forecast SAMPLE --method hs --horizon 10")));
        assertThat(forecasts
                        .flatMapToDouble(result ->
                                DoubleStream.of(Quantail.number(result, "/var"), Quantail.number(result, "/es")))
                        .toArray())
                .containsExactly(
                        new double[] {
                            6.6374223786, 10.2202487532, 6.4330281732, 8.2153294663, 24.1021645421, 25.9760352806
                        },
                        within(1e-9));
    }
}
