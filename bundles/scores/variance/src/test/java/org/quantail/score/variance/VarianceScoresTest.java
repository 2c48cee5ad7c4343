package org.quantail.score.variance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.score.fixtures.Scores;

class VarianceScoresTest {
    private static final List<Score> ALL = List.of(
            new MeanError(),
            new MeanSquaredError(),
            new RootMeanSquaredError(),
            new MeanAbsoluteDeviation(),
            new MeanLogAbsoluteError(),
            new RelativeSquaredError(),
            new SquaredLogError(),
            new QuasiLikelihood());
    private static final TrackRecord BARE = TrackRecord.of(0.05, Side.LONG, new double[] {4, 1, -1}, new double[3]);

    @TestFactory
    Stream<DynamicTest> keepTheirContracts() {
        return Scores.contracts(ALL);
    }

    /** Squared shocks of 9, 0 and 4 against variances of 1, 4 and 4: one shock is zero, and one error. */
    @Test
    void followTheirDefinitions() {
        TrackRecord record = BARE.withMean(new double[] {1, 1, 1}).withSigma(new double[] {1, 2, 2});
        Scores.assertScore(new MeanError(), record, -4 / 3.0);
        Scores.assertScore(new MeanSquaredError(), record, 80 / 3.0);
        Scores.assertScore(new RootMeanSquaredError(), record, Math.sqrt(80 / 3.0));
        Scores.assertScore(new MeanAbsoluteDeviation(), record, 4);
        Scores.assertScore(new MeanLogAbsoluteError(), record, Math.log(32) / 2);
        Scores.assertScore(new RelativeSquaredError(), record, 65 / 3.0);
        Scores.assertScore(new SquaredLogError(), record, Math.pow(Math.log(9), 2) / 2);
        Scores.assertScore(new QuasiLikelihood(), record, (Math.log(16) + 10) / 3);
    }

    @Test
    void takeAMeanOfZeroIfNoneIsGiven() {
        Scores.assertScore(new MeanError(), BARE.withSigma(new double[] {1, 2, 2}), -3);
    }

    @Test
    void needSigmaAndRatiosNeedItAboveZero() {
        assertThat(ALL).allMatch(score -> score.score(BARE).isEmpty());
        assertThat(ALL)
                .filteredOn(score ->
                        score.score(BARE.withSigma(new double[] {1, 0, 2})).isEmpty())
                .hasExactlyElementsOfTypes(RelativeSquaredError.class, SquaredLogError.class, QuasiLikelihood.class);
    }

    @Test
    void thoseThatRankPutTheTruthFirst() {
        assertThat(ALL)
                .filteredOn(score ->
                        score.penalties(BARE.withSigma(new double[] {1, 2, 2})).isPresent())
                .hasSize(2)
                .allSatisfy(Scores::assertProper);
    }
}
