package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method against values from elsewhere, and what it says when it cannot be trusted. */
class MethodValuesTest {
    private static final String EWMA = " --mean zero --model riskmetrics --dist normal";

    private static JsonNode forecast(String method, String options) {
        return Quantail.result("forecast SAMPLE --method " + method.replace(" EWMA", EWMA) + " " + options);
    }

    /** From NumPy and SciPy: a Nelder-Mead fit at each threshold, and a sorted grid for Cornish-Fisher. */
    @ParameterizedTest
    @CsvSource({
        "vcv, long, 4.7239140, 5.4120207",
        "brw, long, 9.9944852, 11.393775",
        "brw, short, 8.8808407, 8.9261200",
        "gpd, long, 3.9483323, 6.2919038",
        "gpd, short, 2.9464939, 11.708047",
        "gpd:fraction=0.1, long, 3.9769207, 6.3979977",
        "fhs EWMA, long, 14.379218, 20.881484",
        "fhs EWMA, short, 9.8071580, 11.778129",
        "evt EWMA, long, 14.336681, 21.119179",
        "evt EWMA, short, 9.7905563, 11.824710",
        "cornish-fisher EWMA, long, 18.568414, 26.859433",
        "cornish-fisher EWMA, short, 10.327719, 15.109773"
    })
    void matchesAnIndependentCalculation(String method, String side, double valueAtRisk, double shortfall) {
        JsonNode result = forecast(method, "--window 1000 --alpha 0.01 --side " + side);
        assertThat(Quantail.number(result, "/var")).isCloseTo(valueAtRisk, withinPercentage(1e-4));
        assertThat(Quantail.number(result, "/es")).isCloseTo(shortfall, withinPercentage(1e-3));
    }

    /** From SciPy's linear programming, at each beta of a fine grid and then of a search. */
    @Test
    void caviarReachesTheLeastQuantileLoss() {
        JsonNode result = forecast("caviar:asymmetric", "--window 1000 --alpha 0.05 --side long");
        assertThat(Quantail.number(result, "/details/beta/estimate")).isCloseTo(0.78301, within(5e-4));
        assertThat(Quantail.number(result, "/var")).isCloseTo(2.62716, withinPercentage(0.1));
        assertThat(Quantail.number(result, "/es")).isCloseTo(3.59189, withinPercentage(0.1));
    }

    /** From fpot of R's evd. */
    @ParameterizedTest
    @CsvSource({
        "scale/estimate, 0.9252546575",
        "scale/se, 0.093217663",
        "shape/estimate, 0.2176950811",
        "shape/se, 0.07808007599"
    })
    void theTailFitMatchesEvd(String field, double expected) {
        assertThat(Quantail.number(forecast("gpd:threshold=2", "--alpha 0.01 --side long"), "/details/" + field))
                .isCloseTo(expected, withinPercentage(0.1));
    }

    @Test
    void theTableShowsTheTailFit() {
        assertThat(Quantail.run("forecast SAMPLE --method gpd:2 --alpha 0.01")
                        .succeeded()
                        .out())
                .contains("threshold 2, exceedances 235, shape 0.2177 (0.0781), scale 0.9253 (0.0932)");
    }

    @ParameterizedTest
    @CsvSource({"monte-carlo, parametric", "hhs:200000, fhs", "hhs:200000:smooth=true, fhs"})
    void aSimulationNearsItsLimit(String simulated, String limit) {
        String options = "--model gjr --dist skewt --alpha 0.025 --side long";
        for (String field : List.of("/var", "/es")) {
            assertThat(Quantail.number(forecast(simulated, options), field))
                    .isCloseTo(Quantail.number(forecast(limit, options), field), withinPercentage(2));
        }
    }

    /** From NumPy: Σw(x − mean)²/(1 − w′Rw), with R the correlations of the last 250 overlapping sums. */
    @ParameterizedTest
    @CsvSource({"vcv, 5.7163940", "hs, 5.7163940", "brw:1, 5.7163940", "brw, 8.1696310", "gpd, 5.7163940"})
    void sigmaAllowsForTheOverlapOfSums(String method, double expected) {
        String options = "--horizon 10 --alpha 0.05 --side short" + (method.equals("gpd") ? " --window 259" : "");
        assertThat(Quantail.number(forecast(method, options), "/sigma")).isCloseTo(expected, within(1e-6));
    }

    /** The first is from NumPy. Over 100 days, a sum of independent returns is near to normal. */
    @Test
    void severalDaysAreNotOneDayScaled() {
        assertThat(Quantail.number(forecast("vcv", "--horizon 10 --alpha 0.01"), "/var"))
                .isCloseTo(13.298321, within(1e-6));
        double[] returns = Places.lastReturns(5104);
        double mean = Arrays.stream(returns).average().orElseThrow();
        double variance = Arrays.stream(returns)
                .map(r -> (r - mean) * (r - mean))
                .average()
                .orElseThrow();
        for (String method : List.of("fhs", "hhs", "evt", "cornish-fisher")) {
            JsonNode result = forecast(
                    method + ":paths=20000",
                    "--model homoskedastic --dist normal --horizon 100 --alpha 0.05 --side long");
            assertThat(Quantail.number(result, "/var"))
                    .as(method)
                    .isCloseTo(1.644854 * Math.sqrt(100 * variance) - 100 * mean, withinPercentage(4));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "cornish-fisher --model homoskedastic > 0 > not monotone",
                "brw:0.97 > 0 > worth only 65 equal returns",
                "gpd:2 --alpha 0.05 > 0 > is the empirical quantile",
                "gpd:6 --alpha 0.001 --side long > 0 > fewer than 25 losses",
                "gpd --window 1000 > 0 > shape of 0.5 or more",
                "gpd:9 > 2 > a fit needs 10",
                "gpd:0.001 --side short > 2 > more than half",
                "gpd:2:0.1 > 2 > Give one of them",
                "evt:fraction=10 > 2 > at most 0.5",
                "hhs --window 500 > 2 > at least 750 returns",
                "caviar --window 250 --alpha 0.001 > 2 > too short for alpha 0.001"
            })
    void warnsOrRefuses(String options, int exitCode, String words) {
        Output output = Quantail.run("forecast SAMPLE --method " + options);
        assertThat(output.err()).contains(words);
        assertThat(output.exitCode()).isEqualTo(exitCode);
    }

    /** Under a t, EGARCH's later volatility has no mean. Under a normal law it has every moment. */
    @ParameterizedTest
    @CsvSource({"t, true", "normal, false"})
    void warnsWhenOnePathSwampsTheRest(String distribution, boolean warns) {
        Output output =
                Quantail.run("forecast SAMPLE --model egarch --window 1000 --horizon 60 --dist " + distribution);
        assertThat(output.succeeded().err().contains("one simulated path outweighs"))
                .isEqualTo(warns);
    }
}
