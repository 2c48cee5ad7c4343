package org.quantail.service.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Misfit;

class AdviceTest {
    private static final Misfit TAILS = Misfit.of("fat tails").helpedBy("dist", "t", "normal");
    private static final Misfit SKEW =
            Misfit.of("skew").helpedBy("dist", "absent").helpedBy("dist", "skewt", "normal", "t");
    private static final Misfit SHAPE = Misfit.general("the shape");

    private static Advice.Evidence test(String id, double pValue, Misfit fault) {
        return new Advice.Evidence(id, TestResult.of(1, pValue), Optional.of(fault));
    }

    private static Advice judge(String dist, Advice.Evidence... tests) {
        return Advice.of(List.of(tests), true, Map.of("dist", dist), (option, id) -> !id.equals("absent"));
    }

    @Test
    void faultsShareTheErrorRateAndTestsShareTheirFaults() {
        // Two faults have 2.5% each, and two tests of one 1.25% each.
        Advice advice = judge("normal", test("a", 0.013, TAILS), test("b", 0.5, TAILS), test("c", 0.024, SKEW));
        assertThat(advice.missed()).isEqualTo(Map.of("skew", List.of("c")));
        assertThat(judge("normal", test("a", 0.026, TAILS), test("c", 0.026, SKEW))
                        .text())
                .isEqualTo("The fit misses nothing that 2 tests can find.");
    }

    @Test
    void remediesAddUpWhicheverFaultIsClearer() {
        assertThat(judge("normal", test("a", 1e-9, TAILS), test("b", 1e-4, SKEW))
                        .text())
                .isEqualTo("The fit misses fat tails, and skew. Try --dist skewt.");
        assertThat(judge("normal", test("a", 1e-4, TAILS), test("b", 1e-9, SKEW))
                        .text())
                .isEqualTo("The fit misses skew, and fat tails. Try --dist skewt.");
    }

    @Test
    void whatIsInUseIsNotAdvised() {
        assertThat(judge("skewt", test("b", 0, SKEW)).text()).isEqualTo("The fit misses skew.");
    }

    @Test
    void aGeneralFaultYieldsToAParticularOne() {
        assertThat(judge("t", test("a", 0, SHAPE), test("b", 1e-4, SKEW)).missed())
                .containsOnlyKeys("skew");
        assertThat(judge("t", test("a", 0, SHAPE), test("b", 0.5, SKEW)).missed())
                .containsOnlyKeys("the shape");
    }

    @Test
    void aTestThatDoesNotApplyNeitherCountsNorBluntsTheOthers() {
        Advice.Evidence normality = new Advice.Evidence("normality", TestResult.of(99, 0), Optional.empty());
        Advice advice = judge("t", normality, test("b", 0.04, SKEW));
        assertThat(advice.missed()).containsOnlyKeys("skew");
        assertThat(advice.inapplicable()).containsExactly("normality");
        assertThat(judge("t", normality).text()).startsWith("The fit is not judged");
    }

    @Test
    void aFitThatDidNotConvergeIsNotPassed() {
        assertThat(Advice.of(List.of(test("a", 0.9, TAILS)), false, Map.of(), (option, id) -> true)
                        .text())
                .contains("did not converge");
    }
}
