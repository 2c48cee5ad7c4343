package org.quantail.judging;

import java.time.LocalDate;
import java.util.Optional;
import org.quantail.support.text.Text;

/**
 * The periods of one series on which all its models were tested.
 *
 * @param horizon the days in a period
 * @param inSample whether the models were estimated on these same periods
 * @param origin a sentence on how the forecasts were made, or none
 */
public record TestPeriod(
        String series,
        int periods,
        int horizon,
        Optional<LocalDate> from,
        Optional<LocalDate> to,
        boolean inSample,
        String origin) {
    String describe() {
        return (Text.count(periods, horizon + "-day forecast")
                        + from.map(first -> ", " + first + " to " + to.orElseThrow())
                                .orElse("") + ". " + origin)
                .strip();
    }

    /** Returns the expected number of exceedances, as text. */
    String expected(double alpha) {
        return Text.expected(periods * alpha);
    }
}
