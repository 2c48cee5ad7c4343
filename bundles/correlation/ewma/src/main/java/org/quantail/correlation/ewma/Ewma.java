package org.quantail.correlation.ewma;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.portfolio.CorrelationFit;
import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.api.portfolio.Margins;
import org.quantail.api.portfolio.Residuals;
import org.quantail.toolkit.correlation.Comoments;
import org.quantail.toolkit.correlation.MovingCorrelation;

/**
 * R is the correlation of Σ<sub>t+1</sub> = (1 − λ)·ε<sub>t</sub>·ε<sub>t</sub>ᵀ + λ·Σ<sub>t</sub>, which starts at the
 * window's mean of ε·εᵀ. With its usual margins, the covariance matrix is Σ itself, as in RiskMetrics.
 */
@Component
@PluginId("ewma")
public final class Ewma implements CorrelationModel {
    private static final double DAILY_DECAY = 0.94;

    private final double lambda;

    /** Creates the model with RiskMetrics' decay. */
    public Ewma() {
        this(DAILY_DECAY);
    }

    private Ewma(double lambda) {
        this.lambda = lambda;
    }

    @Override
    public String summary() {
        return "RiskMetrics: correlations that weight recent days exponentially more";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.decimal("lambda", DAILY_DECAY, Range.open(0, 1), "the weight of the day before's matrix"));
    }

    @Override
    public Ewma configure(Arguments arguments) {
        return new Ewma(arguments.decimal("lambda"));
    }

    @Override
    public Optional<Margins> usualMargins() {
        return Optional.of(new Margins("zero", "riskmetrics" + (lambda == DAILY_DECAY ? "" : ":" + lambda), "normal"));
    }

    @Override
    public CorrelationFit fit(Residuals window) {
        double[][] start = Comoments.of(window.raw());
        return () -> new MovingCorrelation(start, 1 - lambda, lambda, (raw, standardised) -> raw);
    }
}
