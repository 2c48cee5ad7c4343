package org.quantail.score.tail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.score.fixtures.Scores;

class TailScoresTest {
    // Exceedances of 3 over 2 and of 5 over 4, a gain, and a loss that equals its VaR.
    private static final TrackRecord RECORD = TrackRecord.of(
                    0.25, Side.LONG, new double[] {-3, 1, -5, -2}, new double[] {2, 2, 4, 2})
            .withExpectedShortfall(new double[] {4, 4, 8, 4});

    @TestFactory
    Stream<DynamicTest> keepTheirContracts() {
        return Scores.contracts(List.of(
                new Fz0(),
                new Lopez(),
                new BlancoIhle(),
                new RealisedShortfall(),
                new Amterm(),
                new AverageVar(),
                new VarRmse(),
                new HitMape()));
    }

    @Test
    void followTheirDefinitions() {
        Scores.assertScore(new Fz0(), RECORD, (1 + 0.5) / 4 + 0.5 + 9 * Math.log(2) / 4 - 1);
        Scores.assertScore(new Lopez(), RECORD, 2 + 2 - 1);
        Scores.assertScore(new BlancoIhle(), RECORD, 0.5 + 0.25);
        Scores.assertScore(new RealisedShortfall(), RECORD, 4);
        Scores.assertScore(new Amterm(), RECORD, (1.5 + 1.25) / 2);
        Scores.assertScore(new AverageVar(), RECORD, 2.5);
        Scores.assertScore(new VarRmse(), RECORD, Math.sqrt(11 / 4.0));
    }

    @Test
    void fz0RanksTheTruthFirst() {
        Scores.assertProper(new Fz0());
    }

    @Test
    void hitMapeMovesItsStretchOnePeriodAtATime() {
        double[] returns = new double[102];
        returns[0] = -1;
        returns[1] = -1;
        Scores.assertScore(new HitMape(), TrackRecord.of(0.05, Side.LONG, returns, new double[102]), (3 + 4 + 5) / 3.0);
        assertThat(new HitMape().score(RECORD)).isEmpty();
    }

    @Test
    void withoutExceedancesSumsAreZeroAndMeansDoNotExist() {
        TrackRecord calm = TrackRecord.of(0.25, Side.SHORT, new double[] {-3, 1}, new double[] {2, 2});
        Scores.assertScore(new BlancoIhle(), calm, 0);
        Scores.assertScore(new Lopez(), calm, -0.5);
        assertThat(List.of(new Amterm(), new RealisedShortfall(), new Fz0()))
                .allMatch(score -> score.score(calm).isEmpty());
    }

    @Test
    void ratiosToAForecastThatIsNoLossDoNotExist() {
        for (double forecast : new double[] {0, -1}) {
            TrackRecord record = TrackRecord.of(0.25, Side.LONG, new double[] {-3}, new double[] {forecast})
                    .withExpectedShortfall(new double[] {forecast});
            assertThat(List.of(new Amterm(), new BlancoIhle(), new Fz0()))
                    .allMatch(score -> score.score(record).isEmpty());
        }
    }
}
