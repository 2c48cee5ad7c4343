package org.quantail.api.result;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** What the diagnostics say of a fit, taken together. They wrongly fault a correct model about 5% of the time at most. */
@ProviderType
public interface FitAdvice {
    /** Returns what the fit missed and what to try, in words. */
    String text();

    /** Returns what it missed, the clearest first, with the ids of the tests that show each. */
    Map<String, List<String>> missed();

    /** Returns the options of {@code fit} to change, by name, such as {@code dist} to {@code skewt}. */
    Map<String, String> options();

    /** Returns the ids of the tests that a correct model of this kind would fail too. */
    List<String> inapplicable();
}
