package org.quantail.api.result;

/** The direction in which a model fails. */
public enum Fault {
    /** It leaves losses uncovered: its exceedances are too many, too large, or come in clusters. */
    UNSAFE,
    /** Its VaR is too high, which ties up capital, and it has no other fault. */
    COSTLY
}
