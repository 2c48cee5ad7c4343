package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Estimates against those in the literature, and vendors' own files. */
class PublishedValuesTest {
    @TempDir
    private Path folder;

    /** Each value must be within half a unit of its last significant digit that counts. */
    private static void matches(JsonNode fit, String field, int digits, String names, double... published) {
        String[] parameters = names.split(" ");
        for (int i = 0; i < published.length; i++) {
            double unit = Math.pow(10, Math.floor(Math.log10(Math.abs(published[i]))) - digits + 1);
            assertThat(Quantail.number(fit, "/parameters/" + parameters[i] + "/" + field))
                    .as("%s of %s", field, parameters[i])
                    .isCloseTo(published[i], within(unit / 2));
        }
    }

    @Test
    void fiorentiniCalzolariAndPanattoni1996() {
        JsonNode fit = Quantail.result("fit {} --returns percent --dist normal", Places.external("data/dem2gbp.csv"));
        String names = "mu omega alpha1 beta1";
        matches(fit, "estimate", 5, names, -0.00619041, 0.0107613, 0.153134, 0.805974);
        matches(fit, "se", 4, names, 0.00846212, 0.00285271, 0.0265228, 0.0335527);
        matches(fit, "se_opg", 4, names, 0.00843359, 0.00132298, 0.0139737, 0.0165604);
        matches(fit, "se_robust", 4, names, 0.00918935, 0.00649319, 0.0535317, 0.0724614);
    }

    @Test
    void laurent2004() {
        JsonNode fit = Quantail.result(
                "fit {} --returns percent --model aparch --dist normal", Places.external("data/nikkei.csv"));
        matches(
                fit,
                "estimate",
                4,
                "mu omega alpha1 gamma1 beta1 delta",
                0.04016,
                0.04028,
                0.15189,
                0.46892,
                0.84713,
                1.33403);
    }

    @Test
    void tesarova2013() {
        JsonNode fit = Quantail.result("fit SAMPLE --from 2008-05-14 --to 2011-07-15 --mean zero");
        matches(fit, "estimate", 3, "omega", 0.0183);
        matches(fit, "estimate", 4, "alpha1 beta1", 0.1022, 0.8956);
        // The paper has 6.7005. NumPy puts the maximum at 6.700406, one unit lower in the paper's last digit.
        matches(fit, "estimate", 5, "nu", 6.700406);
        assertThat(Quantail.number(fit, "/loglik")).isCloseTo(-1361.21, within(0.005));
    }

    /** Windows with two maxima. SciPy finds the higher ones; a search from the day before, or from a usual start, does not. */
    @Test
    void theHigherOfTwoMaximaIsFound() {
        Path stocks = Places.external("data/dji30.csv");
        assertThat(Quantail.number(
                        Quantail.result("fit {} --column MRK --dist normal --from 2002-10-21 --to 2004-10-14", stocks),
                        "/loglik"))
                .isGreaterThan(-1045.64);
        Path file = folder.resolve("daily.csv");
        Quantail.run(
                        "backtest {} --column HPQ --model garch --dist normal --window 500 --to 2005-03-01 --alpha 0.01 --side long --test 100 --forecasts {}",
                        stocks,
                        file)
                .succeeded();
        assertThat(Places.rows(file))
                .filteredOn(day -> day.get("date").equals("2005-02-15"))
                .singleElement()
                .satisfies(day -> assertThat(Places.number(day, "var")).isCloseTo(3.753, within(0.002)));
    }
}
