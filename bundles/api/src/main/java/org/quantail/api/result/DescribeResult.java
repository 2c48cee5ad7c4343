package org.quantail.api.result;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.quantail.api.backtest.TestResult;

/** What some data hold. */
@ProviderType
public interface DescribeResult extends Result {
    /** Returns each series that could be read. */
    List<Description> descriptions();

    /** Says which sheet or code page was taken, for each file that had a choice. */
    List<String> sources();

    /** One series, as daily returns in {@link Result#unit()}. */
    @ProviderType
    interface Description {
        /** Returns its name. */
        String series();

        /** Returns the column that it came from. */
        String column();

        /** Returns its days. */
        DayRange days();

        /** Says which lines were read, and how. */
        String reading();

        /** Returns the summary of its returns. */
        Statistics statistics();

        /** Returns the tests of its returns, by id. */
        Map<String, TestResult> tests();
    }
}
