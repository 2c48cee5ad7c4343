package org.quantail.toolkit.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvolutionTest {
    @ParameterizedTest
    @CsvSource({"1,1", "2,7", "9,8", "16,17", "33,32", "100,3", "999,1001", "5104,1001"})
    void bothEqualTheirSums(int lengthOfA, int lengthOfB) {
        SplittableRandom random = new SplittableRandom(lengthOfA);
        double[] a = random.doubles(lengthOfA, -1, 1).toArray();
        double[] b = random.doubles(lengthOfB, -1, 1).toArray();
        double[] convolution = new double[a.length + b.length - 1];
        double[] correlation = new double[a.length + 5];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                convolution[i + j] += a[i] * b[j];
                if (i >= j) {
                    correlation[i - j] += a[i] * b[j];
                }
            }
        }
        assertThat(Arrays.copyOf(Convolution.of(a, b), convolution.length)).containsExactly(convolution, within(1e-12));
        assertThat(Convolution.correlation(a, b, correlation.length)).containsExactly(correlation, within(1e-12));
    }
}
