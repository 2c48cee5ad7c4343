package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The scripts of the five study designs, on short cuts of the sample, which each must find by itself. */
class StudiesTest {
    private static final int DAYS = 100;
    private static final String SHORT_TEST = " --days " + DAYS + " --refit " + DAYS;
    private static final double NORMAL_95 = 1.6448536269514722;

    private static String study(String arguments) {
        Output output = Quantail.run("run examples/" + arguments).succeeded();
        assertThat(output.err()).doesNotContain("error");
        return output.out();
    }

    /** Returns the rest of the first row that starts with some cells, after a title. */
    private static List<String> row(String output, String title, String start) {
        assertThat(output).contains(title);
        return output.substring(output.indexOf(title))
                .lines()
                .map(line -> line.replaceAll(" +", " "))
                .filter(line -> line.startsWith(start + " "))
                .map(line -> List.of(line.substring(start.length() + 1).split(" ")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no row '" + start + "' under '" + title + "' in\n" + output));
    }

    private static double cell(String output, String title, String start, int column) {
        return Double.parseDouble(row(output, title, start).get(column));
    }

    @Test
    void longAndShortCountsTheLevelsThatPass() {
        String output = study("long-and-short.gosh --from 2018-04-01" + SHORT_TEST);
        assertThat(row(output, "In sample", "sp500")).containsExactly("516", "2018-04-02", "2020-04-17");
        assertThat(row(output, "Out of sample", "sp500")).startsWith("100");
        List<String> models = output.lines()
                .filter(line -> line.matches("sp500 +(long|short) .*"))
                .toList();
        assertThat(models).hasSize(2 * 2 * 12).allSatisfy(line -> {
            List<String> cells = List.of(line.split(" +"));
            assertThat(cells.subList(4, 8))
                    .filteredOn(p -> Double.parseDouble(p) >= 0.05)
                    .hasSize(Integer.parseInt(cells.get(8)));
        });
        // The crash of 2020 is too much for a normal law at 0.5%.
        assertThat(cell(output, "Out of sample", "sp500 long riskmetrics normal", 3))
                .isLessThan(0.01);
    }

    @Test
    void skewedAparchGivesTheFitAndFiveLevels() {
        String output = study("skewed-aparch.gosh --from 2018-04-01" + SHORT_TEST);
        double xi = Quantail.number(
                Quantail.result(
                        "fit SAMPLE --from 2018-04-01 --mean arma:2:0 --model aparch --dist skewt --tests none"),
                "/parameters/xi/estimate");
        assertThat(cell(output, "ln_xi", "sp500", 5)).isCloseTo(Math.log(xi), within(5e-4));
        assertThat(row(output, "Failure rate", "sp500 in long")).hasSize(5);
        assertThat(cell(output, "Failure rate", "sp500 in long", 0)).isBetween(3.0, 7.0);
        assertThat(cell(output, "AMTERM", "sp500 in long", 0)).isBetween(1.0, 2.0);
    }

    @Test
    void crisisScoresTenMethods() {
        String output = study("crisis.gosh --to 2020-04-17 --window 750" + SHORT_TEST);
        double[] returns = Places.lastReturns(250 + DAYS);
        int hits = 0;
        double blancoIhle = 0;
        for (int day = 250; day < returns.length; day++) {
            double[] window = Arrays.stream(returns, day - 250, day).sorted().toArray();
            // The 5% quantile of 250 lies at position 12.45.
            double valueAtRisk = -(0.55 * window[12] + 0.45 * window[13]);
            if (-returns[day] > valueAtRisk) {
                hits++;
                blancoIhle += -returns[day] / valueAtRisk - 1;
            }
        }
        assertThat(cell(output, "Exceedances", "sp500 hs:250", 0)).isEqualTo(hits);
        assertThat(cell(output, "Blanco-Ihle", "sp500 hs:250", 0)).isCloseTo(blancoIhle, within(0.005));
        assertThat(output.substring(output.indexOf("Average VaR")).lines()).hasSize(2 + 10);
    }

    @Test
    void longMemorySetsModelsBesideAverages() {
        String output = study("long-memory.gosh --from 2018-04-01 --window 400 --orders 0:0" + SHORT_TEST);
        double[] returns = Places.lastReturns(60 + DAYS);
        double average = 0;
        for (int day = 60; day < returns.length; day++) {
            double variance =
                    Arrays.stream(returns, day - 60, day).map(r -> r * r).sum() / 60;
            average += NORMAL_95 * Math.sqrt(variance) / DAYS;
        }
        assertThat(cell(output, "VaR of a long", "sp500 0.05 moving-average normal", 3))
                .isCloseTo(average, within(5e-4));
        assertThat(cell(output, "Estimates", "sp500 figarch t", 2)).isBetween(0.0, 1.0);
        assertThat(cell(output, "Errors", "sp500 hygarch t", 6))
                .isLessThan(cell(output, "Errors", "sp500 historical-average normal", 6));
    }

    @Test
    void garchOrSvSplitsTheSampleAsTheStudyDid() {
        String output = study("garch-or-sv.gosh --models garch,sv --refit 200");
        assertThat(row(output, "Estimates", "sp500 garch t")).startsWith("0.0183", "0.1022", "0.8956");
        assertThat(row(output, "loglik", "sp500 garch t")).startsWith("800", "2008-05-14", "2011-07-15", "-1361.21");
        assertThat(cell(output, "loglik", "sp500 sv t", 3)).isCloseTo(-1361.28, within(0.02));
        assertThat(row(output, "Out of sample", "sp500")).containsExactly("200", "2011-07-18", "2012-05-01");
    }
}
