package org.quantail.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quantail.judging.Verdicts.FAIL;
import static org.quantail.judging.Verdicts.FIVE;
import static org.quantail.judging.Verdicts.ONE;
import static org.quantail.judging.Verdicts.PASS;
import static org.quantail.judging.Verdicts.UNKNOWN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.BacktestResult;
import org.quantail.api.result.Fault;
import org.quantail.api.result.RankedModel;
import org.quantail.api.result.Ranking;
import org.quantail.api.result.Tally;
import org.quantail.api.result.Verdict;

/** Which model to use, and what may be said of it. */
class RecommendationTest {
    private final Verdicts models = new Verdicts(400, FIVE);

    private static String choice(Ranking ranking) {
        return ranking.choice().map(model -> model.specification().label()).orElse("none");
    }

    @Test
    void theBestScoreIsChosenIfItPasses() {
        Verdict verdict = models.add("a", PASS, PASS, models.noisy(5, 1))
                .add("b", PASS, PASS, models.noisy(4, 2))
                .verdict();

        assertThat(choice(verdict)).isEqualTo("b");
        assertThat(verdict.text())
                .startsWith("Use b. It scores best of the 2 models")
                .contains("b is clearly ahead");
        assertThat(verdict.inConfidenceSet()).isEqualTo(new Tally(1, 2));
    }

    @Test
    void aBetterScoreThatFailsGivesWayToOneThatCannotBeToldFromIt() {
        Verdict verdict = models.add("a", FAIL, PASS, models.noisy(4, 1))
                .add("b", PASS, PASS, models.noisy(4.01, 2))
                .verdict();

        assertThat(choice(verdict)).isEqualTo("b");
        assertThat(verdict.text())
                .startsWith("Use b. It is the best model that passes coverage, independence and ES.")
                .contains(
                        "a scores best of the 2 models, but fails at long 5% (7 exceedances for 20 expected), and so is costly, though not unsafe",
                        "cannot tell the leaders apart");
    }

    @Test
    void aModelOutsideTheConfidenceSetIsNamedButNeverChosen() {
        Verdict verdict = models.add("a", PASS, FAIL, models.noisy(4, 1))
                .add("b", PASS, PASS, models.noisy(5, 2))
                .verdict();

        assertThat(verdict.text())
                .doesNotContain("Use")
                .contains(
                        "The least bad is a",
                        "(exceedances not independent), and so is unsafe",
                        "b passes, but scores clearly worse");
        assertThat(verdict.choice()).isEmpty();
    }

    @Test
    void nothingIsChosenIfNothingPasses() {
        Verdict verdict = models.add("a", FAIL, PASS, models.noisy(4, 1))
                .add("b", PASS, FAIL, models.noisy(5, 2))
                .verdict();

        assertThat(verdict.choice()).isEmpty();
        assertThat(verdict.passing()).isEqualTo(new Tally(0, 2));
        assertThat(verdict.text()).startsWith("No model passes coverage, independence and ES.");
    }

    @Test
    void theStandingForecastStaysUnlessItFailsOrLeavesTheSet() {
        BiFunction<TestResult, Double, Verdict> against = (coverage, loss) -> {
            Verdicts two = new Verdicts(400, FIVE);
            return two.add("rival", PASS, PASS, two.noisy(4, 1))
                    .add("auto", coverage, PASS, two.noisy(loss, 2))
                    .verdict();
        };

        assertThat(against.apply(PASS, 4.05).text()).startsWith("Use auto.").contains("by no more than chance");
        assertThat(against.apply(PASS, 4.05).choice().flatMap(RankedModel::forecastOptions))
                .contains("--model auto");
        assertThat(against.apply(FAIL, 4.05).text()).startsWith("Use rival.").contains("auto fails at");
        assertThat(against.apply(PASS, 5.0).text())
                .startsWith("Use rival.")
                .contains("auto is outside the confidence set");
    }

    @Test
    void itIsNotLeftForAWorseScoreMerelyForBeingCostly() {
        BiFunction<TestResult, TestResult, String> choice = (coverage, independence) -> {
            Verdicts two = new Verdicts(400, FIVE);
            return choice(two.add("rival", PASS, PASS, two.noisy(4.05, 1))
                    .add("auto", coverage, independence, two.noisy(4, 2))
                    .verdict());
        };

        assertThat(choice.apply(FAIL, PASS)).isEqualTo("auto");
        assertThat(choice.apply(PASS, FAIL)).isEqualTo("rival");
    }

    /** Two tests at each of two levels share the 5%. */
    @ParameterizedTest
    @CsvSource({"0.0124, false", "0.0126, true"})
    void allDecidingTestsTogetherHaveOneErrorRate(double pValue, boolean passes) {
        Verdicts two = new Verdicts(1000, ONE, FIVE);

        assertThat(two.add("a", TestResult.of(6, pValue), PASS, two.noisy(4, 1), two.noisy(4, 2))
                        .verdict()
                        .models()
                        .get(0)
                        .passes())
                .contains(passes);
    }

    @Test
    void aTestOfEsFailsAModelOrPutsItBehindOthersThatPass() {
        Verdict verdict = models.withShortfall(FAIL)
                .add("low", PASS, PASS, models.noisy(4, 1))
                .withShortfall(TestResult.of(2, 0.03))
                .add("doubtful", PASS, PASS, models.noisy(4.01, 2))
                .withShortfall(PASS)
                .add("clean", PASS, PASS, models.noisy(4.02, 3))
                .verdict();

        assertThat(verdict.models())
                .extracting(model -> model.fault().map(Fault::name).orElse(""))
                .containsExactly("UNSAFE", "", "");
        assertThat(choice(verdict)).isEqualTo("clean");
        assertThat(verdict.text()).contains("(ES too low)");
    }

    @Test
    void whenAllFailACostlyModelIsLessBadThanAnUnsafeOne() {
        Verdict verdict = models.add("unsafe", PASS, FAIL, models.noisy(4, 1))
                .add("costly", FAIL, PASS, models.noisy(4.01, 2))
                .verdict();

        assertThat(verdict.leastBad().orElseThrow().specification().label()).isEqualTo("costly");
    }

    @Test
    void whatCouldNotBeTestedHasNotPassed() {
        Verdict verdict = models.add("huge", UNKNOWN, PASS, models.noisy(4, 1)).verdict();

        assertThat(verdict.models().get(0).passes()).isEmpty();
        assertThat(verdict.choice()).isEmpty();
        assertThat(verdict.text()).isEqualTo("huge could not be tested for coverage, independence and ES.");
    }

    @Test
    void oneFailureFailsWhateverElseIsUnknown() {
        assertThat(models.add("a", UNKNOWN, FAIL, models.noisy(4, 1))
                        .verdict()
                        .models()
                        .get(0)
                        .passes())
                .contains(false);
    }

    @Test
    void aJointTestBlamesNeitherAspect() {
        Verdicts joint = new Verdicts(
                400, new Rules(List.of(FIVE), "loss", List.of("coverage"), List.of("coverage"), List.of(), 0.9, 1));

        assertThat(joint.add("a", FAIL, PASS, joint.noisy(4, 1)).verdict().text())
                .contains("for 20 expected, tested jointly with independence)");
    }

    /** The penalties differ by ±1 at random, so the lead's t is about (2·wins − 400)/20: here 2.0, or p = 0.05. */
    @Test
    void aLeadNearTheEdgeOfTheSetIsNotCalledClear() {
        List<Double> days = new ArrayList<>(
                IntStream.range(0, 400).mapToObj(t -> t < 220 ? 1.0 : 2.0).toList());
        Collections.shuffle(days, new Random(1));

        Verdict verdict = models.add(
                        "a",
                        PASS,
                        PASS,
                        days.stream().mapToDouble(penalty -> penalty).toArray())
                .add(
                        "b",
                        PASS,
                        PASS,
                        days.stream().mapToDouble(penalty -> 3 - penalty).toArray())
                .verdict();

        assertThat(verdict.models().get(1).confidenceSetPValue()).isBetween(0.01, 0.1);
        assertThat(verdict.text())
                .contains("a is alone in the 90% confidence set, but its lead is not beyond doubt (p = 0.0")
                .doesNotContain("clearly");
    }

    /** {@code passes} says only that no test rejects, however few the periods. */
    @ParameterizedTest
    @CsvSource({"29, none, No model can be recommended on 29 periods", "30, fair, Use fair"})
    void aChoiceTakesThirtyPeriods(int periods, String chosen, String text) {
        Verdicts few = new Verdicts(periods, FIVE);

        Verdict verdict = few.add("fair", PASS, PASS, few.noisy(4, 1))
                .add("low", FAIL, PASS, few.noisy(9, 2))
                .verdict();

        assertThat(choice(verdict)).isEqualTo(chosen);
        assertThat(verdict.text()).startsWith(text).contains("weak evidence");
        assertThat(verdict.models())
                .extracting(RankedModel::passes)
                .containsExactly(Optional.of(true), Optional.of(false));
        assertThat(verdict.passing()).isEqualTo(new Tally(1, 2));
    }

    /** Summed, b's scores are the lower. But it is 50% behind at 1%, and a only 25% at 5%. */
    @Test
    void eachLevelCountsAlikeWhateverTheSizeOfItsScores() {
        Verdict verdict = new Verdicts(1000, ONE, FIVE)
                .addScored("a", 1, 10)
                .addScored("b", 1.5, 8)
                .verdict();

        assertThat(verdict.excessIsShare()).isTrue();
        assertThat(verdict.models()).extracting(RankedModel::score).containsExactly(0.125, 0.25);
        assertThat(List.of(choice(verdict), choice(verdict.at(FIVE)))).containsExactly("a", "b");
        assertThat(verdict.text()).contains("The lead is not tested: loss is not a mean of penalties");
    }

    @Test
    void scoresThatAreNotPositiveAreComparedByDifference() {
        Verdict verdict = models.addScored("a", -1).addScored("b", -3).verdict();

        assertThat(verdict.excessIsShare()).isFalse();
        assertThat(verdict.models()).extracting(RankedModel::score).containsExactly(0.0, 2.0);
    }

    @Test
    void equalScoresShareARankAndAModelWithoutOneComesLast() {
        Verdict verdict = models.addScored("none", Double.NaN)
                .addScored("a", 1)
                .addScored("b", 1)
                .addScored("c", 2)
                .verdict();

        assertThat(verdict.models()).extracting(model -> model.rank().orElse(0)).containsExactly(1, 1, 3, 0);
        assertThat(verdict.text()).contains("Not ranked, for want of loss: 1 model.");
    }

    @Test
    void aModelCannotLeadByMissingTheSeriesOnWhichItWouldDoBadly() {
        AllSeries all = new AllSeries();
        all.add(new Verdicts(400, FIVE)
                .addScored("lucky", 1)
                .addScored("steady", 2)
                .addScored("poor", 3)
                .verdict());
        all.add(new Verdicts(400, FIVE)
                .addScored("steady", 2)
                .addScored("poor", 3)
                .verdict());

        assertThat(all.totals()).extracting(BacktestResult.Totals::label).containsExactly("steady", "poor", "lucky");
        assertThat(all.text()).startsWith("Over the 2 series, steady has the best mean rank, 1.5.");
    }

    @ParameterizedTest
    @CsvSource({"kupiec, kupiec", "other, kupiec binomial", "christoffersen, christoffersen"})
    void theSettingsPickTheDecidingTestsAmongThoseThatAreRun(String preferred, String deciding) {
        List<Rules.Test> tests = List.of(
                new Rules.Test("kupiec", "kupiec", Aspect.COVERAGE),
                new Rules.Test("binomial", "binomial", Aspect.COVERAGE),
                new Rules.Test("christoffersen", "christoffersen", Aspect.CONDITIONAL_COVERAGE));

        assertThat(String.join(" ", Rules.deciding(Aspect.COVERAGE, tests, List.of(preferred))))
                .isEqualTo(deciding);
        assertThat(Rules.deciding(Aspect.INDEPENDENCE, tests, List.of(preferred)))
                .containsExactly("christoffersen");
    }
}
