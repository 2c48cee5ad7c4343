package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void aShortSeriesIsTestedOnAThirdUnlessAMethodThatWasAskedForNeedsMore(@TempDir Path folder) throws IOException {
        Path file = Places.writeReturns(folder.resolve("short.csv"), Places.lastReturns(300));
        String line = "backtest {} --returns percent --refit 100 --alpha 0.05 --side long --tests none --format json";
        Output usual = Quantail.run(line, file).succeeded();
        assertThat(usual.results()).isNotEmpty().allMatch(row -> row.get("n").intValue() == 100);
        assertThat(usual.err()).contains("too short for hs:250; hs:500");
        assertThat(Quantail.run(line + " --method parametric,hs", file).err())
                .contains("the last 50 are tested. Without hs, which needs those 250, up to 100 would be.");
    }
}
