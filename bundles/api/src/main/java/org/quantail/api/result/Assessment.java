package org.quantail.api.result;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.risk.Risk;

/** The tests and scores of one model's forecasts at one level. */
@ProviderType
public interface Assessment {
    /** Returns the periods whose loss was above VaR. */
    int exceedances();

    /** Returns how many a correct model has on average. */
    double expectedExceedances();

    /** Returns the average VaR and ES, in {@link Result#unit()}. */
    Risk average();

    /** Returns the same in money, if there is a {@link Verdict#position()}. */
    Optional<Risk> averageAmount();

    /** Returns every test, by id. */
    Map<String, TestResult> tests();

    /** Returns every score, by id. */
    Map<String, Double> scores();

    /** Tells whether it passes the deciding tests of coverage, if any could be computed. */
    Optional<Boolean> passesCoverage();

    /** Tells whether it passes the deciding tests of independence, likewise. */
    Optional<Boolean> passesIndependence();

    /** Tells whether it passes the deciding tests of ES, likewise. */
    Optional<Boolean> passesShortfall();

    /** Says in which direction it fails, if it does. */
    Optional<Fault> fault();

    /** Returns the capital charge, at 1% and if it was asked for. */
    Optional<CapitalCharge> capital();

    /** Returns the same in money, if there is a {@link Verdict#position()}. */
    Optional<CapitalCharge> capitalAmount();
}
