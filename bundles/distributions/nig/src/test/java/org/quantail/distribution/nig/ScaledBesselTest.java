package org.quantail.distribution.nig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ScaledBesselTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/bessel.csv", numLinesToSkip = 1)
    void agreesWithSciPy(double x, double k0, double k1) {
        assertThat(ScaledBessel.K0.at(x)).isCloseTo(k0, within(1e-14 * k0));
        assertThat(ScaledBessel.K1.at(x)).isCloseTo(k1, within(1e-14 * k1));
    }
}
