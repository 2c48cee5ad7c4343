package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A backtest says when its schedule is not what the options suggest, and only then. */
class ScheduleNotesTest {
    private static String warnings(String options) {
        return Quantail.run("backtest SAMPLE --from 2017-01-01 --alpha 0.05 --side long --tests none " + options)
                .succeeded()
                .err();
    }

    @Test
    void onlyAMethodWithAWindowOfItsOwnIgnoresTheSchedule() {
        String schedule = "--window 500 --refit 50 --test 50 --method ";
        assertThat(warnings(schedule + "hs")).contains("--window is the", "--refit spaces");
        assertThat(warnings(schedule + "gpd,caviar")).doesNotContain("--window", "--refit");
    }

    @Test
    void daysLeftOutOfAnInSampleTestAreNamed() {
        String grid = "--in-sample --model riskmetrics --dist normal --method parametric";
        assertThat(warnings(grid + ",hhs")).contains("the first 750 returns are left out of every test, as hhs");
        assertThat(warnings(grid)).doesNotContain("left out");
    }
}
