package org.quantail.diagnostic.stability;

import java.util.List;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.toolkit.math.DoubleArrays;

/** The deterministic part of a series. */
enum Trend {
    NONE(0),
    CONSTANT(1),
    LINEAR(2);

    private final int terms;

    Trend(int terms) {
        this.terms = terms;
    }

    static Option option() {
        return Option.choice(
                "trend",
                List.of("constant", "trend", "none"),
                "the deterministic part: a constant, also a linear trend, or none");
    }

    static Trend of(Arguments arguments) {
        return switch (arguments.text("trend")) {
            case "none" -> NONE;
            case "trend" -> LINEAR;
            default -> CONSTANT;
        };
    }

    int terms() {
        return terms;
    }

    /** Returns the regressors on so many days. They are orthogonal. */
    double[][] regressors(int days) {
        double[][] rows = new double[terms][days];
        for (int i = 0; i < terms; i++) {
            for (int t = 0; t < days; t++) {
                rows[i][t] = i == 0 ? 1 : t - (days - 1) / 2.0;
            }
        }
        return rows;
    }

    /** Returns the residuals of least squares. */
    double[] removedFrom(double[] values) {
        double[] rest = values.clone();
        for (double[] row : regressors(values.length)) {
            double slope = DoubleArrays.dot(row, rest) / DoubleArrays.dot(row, row);
            for (int t = 0; t < rest.length; t++) {
                rest[t] -= slope * row[t];
            }
        }
        return rest;
    }
}
