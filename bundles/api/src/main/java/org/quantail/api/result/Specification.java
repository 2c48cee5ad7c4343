package org.quantail.api.result;

import java.util.Optional;

/**
 * The parts of one model, as a request names them.
 *
 * @param label a short name for tables, such as {@code gjr normal, fhs}
 * @param mean empty, like the next two, for a method that uses no model
 * @param model the volatility model; for forecasts that were made elsewhere, their column
 * @param distribution that of the shocks
 * @param method the VaR method; empty where nothing is forecast
 * @param correlation empty unless a book's assets are modelled jointly
 */
public record Specification(
        String label,
        Optional<String> mean,
        Optional<String> model,
        Optional<String> distribution,
        Optional<String> method,
        Optional<String> correlation) {
    @Override
    public String toString() {
        return label;
    }
}
