package org.quantail.engine.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quantail.api.InputException;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Risk;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.engine.optimise.Minimum;

class ResultCodecTest {
    private static final Map<String, Double> PARAMETERS = Map.of("ω", Math.PI);
    private static final PeriodForecast PERIOD = new PeriodForecast(
            7,
            Double.NaN,
            -0.0,
            Double.MIN_VALUE,
            0.1 + 0.2,
            List.of(new Risk(1, 2)),
            List.of(new Risk(0.01, 0.02)),
            List.of(List.of(Detail.of("threshold", 3), new Detail("shape", 4, OptionalDouble.of(5)))));
    private static final JobResult RESULT = new JobResult(
            List.of(new MethodResult(List.of(PERIOD), Set.of("careful"), null)),
            List.of(new JobResult.AcceptedRefit(7, PARAMETERS, List.of("doubt"))),
            List.of(),
            List.of(8, 9),
            new Estimate(
                    PARAMETERS,
                    true,
                    List.of("ω"),
                    List.of("tight"),
                    List.of(
                            new Estimate.Maximum(
                                    PARAMETERS, new Minimum.Curvature(new double[][] {{1, 2}, {3, 4}}, new double[][] {
                                        {5}
                                    })),
                            new Estimate.Maximum(PARAMETERS, null)),
                    11,
                    0.05));

    @Test
    void keepsEveryBit() {
        assertThat(ResultCodec.decode(ResultCodec.encode(RESULT)))
                .usingRecursiveComparison()
                .withComparatorForType(Comparator.<Double>naturalOrder(), Double.class)
                .isEqualTo(RESULT);
    }

    @Test
    void aFailureReadsTheSameAndBlamesTheSameCode() {
        for (Throwable failure :
                List.of(new ArithmeticException("no"), new InputException("bad"), new StackOverflowError())) {
            JobResult failed = new JobResult(
                    List.of(), List.of(), List.of(new JobResult.FailedRefit(3, failure)), List.of(), null);
            Throwable back = ResultCodec.decode(ResultCodec.encode(failed))
                    .failedRefits()
                    .get(0)
                    .cause();
            assertThat(back).hasToString(failure.toString());
            assertThat(back instanceof ArithmeticException).isEqualTo(failure instanceof ArithmeticException);
            assertThat(back instanceof InputException).isEqualTo(failure instanceof InputException);
            assertThat(back.getStackTrace()[0].getClassName())
                    .isEqualTo(getClass().getName());
        }
    }

    @Test
    void refusesBytesThatAreCutShortOrRunOnOrOfAnotherVersion() {
        byte[] whole = ResultCodec.encode(RESULT);
        for (int length = 0; length <= whole.length + 1; length++) {
            byte[] bytes = Arrays.copyOf(whole, length);
            if (length == whole.length) {
                bytes[3] = 99;
            }
            assertThatIllegalArgumentException().isThrownBy(() -> ResultCodec.decode(bytes));
        }
    }

    /** Kept runs hold these bytes. */
    @Test
    void readsEveryVersionThatWasStored() {
        String first =
                "000000010000000100000001000000073ff0000000000000400000000000000040080000000000003fe0000000000000"
                        + "000000014010000000000000401400000000000000000000000000000000000000000000000000000000";
        String second =
                "000000020000000100000001000000073ff0000000000000400000000000000040080000000000003fe0000000000000"
                        + "0000000140100000000000004014000000000000000000013fa47ae147ae147b3fa999999999999a0000000000000000"
                        + "0000000000000000000000000000";

        assertThat(periodOf(first))
                .isEqualTo(new PeriodForecast(7, 1, 2, 3, 0.5, List.of(new Risk(4, 5)), List.of(), List.of()));
        assertThat(periodOf(second).shares()).containsExactly(new Risk(0.04, 0.05));
    }

    private static PeriodForecast periodOf(String bytes) {
        return ResultCodec.decode(HexFormat.of().parseHex(bytes))
                .methods()
                .get(0)
                .periods()
                .get(0);
    }
}
