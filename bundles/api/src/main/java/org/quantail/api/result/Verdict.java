package org.quantail.api.result;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;
import org.quantail.api.risk.Level;

/** Which model to use for one series, and the evidence. As a {@link Ranking}, it speaks for all levels together. */
@ProviderType
public interface Verdict extends Ranking {
    /** Returns the name of the series or book. */
    String series();

    /** Returns the number of forecasts that each model made. */
    int periods();

    /** Returns the date of the first day that was forecast, if the data have dates. */
    Optional<LocalDate> from();

    /** Returns the date of the last, likewise. */
    Optional<LocalDate> to();

    /** Tells whether the models were estimated on the very days that they are tested on. */
    boolean inSample();

    /** Says how the forecasts were made. */
    String design();

    /** Returns the value of the position, or the base of the book, if that is known. */
    OptionalDouble position();

    /** Returns how the models were judged. */
    Criteria criteria();

    /** Tells whether an overall {@link RankedModel#score()} is a share of the best score, and not a difference from it. */
    boolean excessIsShare();

    /** Returns the ranking at one of {@link Criteria#levels()}. */
    Ranking at(Level level);

    /** How models are judged. */
    @ProviderType
    interface Criteria {
        /** Returns the tails that every model forecast. */
        List<Level> levels();

        /** Returns the id of the score that ranks. */
        String score();

        /** Returns the tests that decide whether VaR is exceeded as often as it should be. */
        List<String> coverageTests();

        /** Returns the tests that decide whether the exceedances are independent. */
        List<String> independenceTests();

        /** Returns the tests that can reject the ES. */
        List<String> shortfallTests();

        /** Returns how often, at most, all those tests at all levels together fail a correct model. */
        double errorRate();

        /** Says what a model must pass, such as "coverage and independence". */
        String text();
    }
}
