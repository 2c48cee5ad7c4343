package org.quantail.volatility.figarch;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.numerics.FractionalGarch;
import org.quantail.numerics.FractionalModel;

/** σ² = omega/β(1) + λ(L)·ε², with λ(L) = 1 − φ(L)·(1 − L)<sup>d</sup>/β(L), 0 ≤ d ≤ 1 and every λ at least 0 (Baillie, Bollerslev and Mikkelsen 1996). */
@Component(service = RecursiveVolatility.class)
@PluginId("figarch")
public final class Figarch extends FractionalModel {
    /** Creates the model at order 1:1, cut at 1,000 lags. */
    public Figarch() {
        this(FractionalGarch.of(Arguments.parse(FractionalGarch.options(), ""), false));
    }

    private Figarch(FractionalGarch form) {
        super(form);
    }

    @Override
    public String summary() {
        return "Fractionally integrated GARCH: shocks fade slowly, as a power of their age";
    }

    @Override
    public Figarch configure(Arguments arguments) {
        return new Figarch(FractionalGarch.of(arguments, false));
    }
}
