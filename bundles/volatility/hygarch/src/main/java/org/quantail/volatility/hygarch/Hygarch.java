package org.quantail.volatility.hygarch;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.numerics.FractionalGarch;
import org.quantail.numerics.FractionalModel;

/** FIGARCH with 1 + amplitude·((1 − L)<sup>d</sup> − 1) in place of (1 − L)<sup>d</sup>, for amplitude ≥ 0 (Davidson 2004). */
@Component(service = RecursiveVolatility.class)
@PluginId("hygarch")
public final class Hygarch extends FractionalModel {
    /** Creates the model at order 1:1, cut at 1,000 lags. */
    public Hygarch() {
        this(FractionalGarch.of(Arguments.parse(FractionalGarch.options(), ""), true));
    }

    private Hygarch(FractionalGarch form) {
        super(form);
    }

    @Override
    public String summary() {
        return "Hyperbolic GARCH: FIGARCH with a weight on its long memory";
    }

    @Override
    public Hygarch configure(Arguments arguments) {
        return new Hygarch(FractionalGarch.of(arguments, true));
    }

    @Override
    public Set<String> nests() {
        return Set.of("figarch");
    }
}
