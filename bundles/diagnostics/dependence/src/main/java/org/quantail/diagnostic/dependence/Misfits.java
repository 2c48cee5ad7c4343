package org.quantail.diagnostic.dependence;

import org.quantail.api.diagnostic.Misfit;

/** The faults that several tests of dependence look for. */
final class Misfits {
    static final Misfit AUTOCORRELATION =
            Misfit.of("autocorrelation in the returns").helpedBy("mean", "arma:1:1", "constant", "zero");

    static final Misfit CLUSTERING = Misfit.of("some clustering of volatility")
            .helpedBy(
                    "model",
                    "garch",
                    "homoskedastic",
                    "historical-average",
                    "moving-average",
                    "random-walk",
                    "arch",
                    "riskmetrics",
                    "smoothing")
            .helpedBy("model", "cgarch", "garch", "igarch");

    static final Misfit ASYMMETRY =
            withAsymmetricModels(Misfit.of("the unequal effect of falls and rises on volatility"));

    static final Misfit NEWS_IMPACT = withAsymmetricModels(Misfit.general("an effect of a shock's sign or size"));

    private Misfits() {}

    private static Misfit withAsymmetricModels(Misfit fault) {
        return fault.helpedBy(
                        "model",
                        "gjr",
                        "garch",
                        "igarch",
                        "cgarch",
                        "arch",
                        "riskmetrics",
                        "smoothing",
                        "homoskedastic",
                        "historical-average",
                        "moving-average",
                        "random-walk")
                .helpedBy("model", "egarch", "gjr")
                .helpedBy("model", "fgarch", "egarch", "tgarch", "aparch")
                .helpedBy("model", "fiaparch", "figarch", "hygarch")
                .helpedBy("model", "sv-leverage", "sv");
    }
}
