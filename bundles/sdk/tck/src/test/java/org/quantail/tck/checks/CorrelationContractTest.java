package org.quantail.tck.checks;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.quantail.api.portfolio.CorrelationFit;
import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.api.portfolio.Residuals;

/** The contract must catch the faults that it names. */
class CorrelationContractTest {
    private record Fixed(double between) implements CorrelationModel {
        @Override
        public String summary() {
            return "One correlation, whatever the data";
        }

        @Override
        public CorrelationFit fit(Residuals window) {
            double[][] matrix = new double[window.assets()][window.assets()];
            for (int i = 0; i < matrix.length; i++) {
                Arrays.fill(matrix[i], between);
                matrix[i][i] = 1;
            }
            return () -> () -> matrix;
        }
    }

    private static void check(double between) {
        Contracts.of(new Fixed(between), "").forEach(check -> check.body().run());
    }

    @Test
    void aMatrixWithANegativeEigenvalueFails() {
        assertThatThrownBy(() -> check(-0.5)).hasMessageContaining("negative eigenvalue");
    }

    @Test
    void aModelThatIgnoresItsDataFails() {
        assertThatThrownBy(() -> check(0.3)).hasMessageContaining("-0.6 is forecast as 0.300");
    }
}
