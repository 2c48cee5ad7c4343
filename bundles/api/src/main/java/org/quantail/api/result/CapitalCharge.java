package org.quantail.api.result;

import org.osgi.annotation.versioning.ProviderType;
import org.quantail.api.risk.Risk;

/** A charge for market risk. Where there is none, its figures are NaN, and {@link Result#failures()} says why. */
@ProviderType
public interface CapitalCharge {
    /** Returns the charge. */
    double charge();

    /** Returns the multiplier that the backtest set. */
    double multiplier();

    /** Returns the latest 10-day VaR at 99%, and ES at 97.5%. */
    Risk latest();

    /** Returns their means over 60 days. */
    Risk mean();

    /** Says how the charge was reached. */
    String text();
}
