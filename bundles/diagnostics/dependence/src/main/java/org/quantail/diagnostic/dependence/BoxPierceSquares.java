package org.quantail.diagnostic.dependence;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.diagnostic.Diagnostic;

/** Q = n·Σ r<sub>j</sub>², where r<sub>j</sub> is the autocorrelation of the squares at lag j. */
@Component(service = Diagnostic.class)
@PluginId("box-pierce-squares")
public final class BoxPierceSquares extends LaggedDiagnostic {
    /** Creates the test with its defaults. */
    public BoxPierceSquares() {
        this(LAGS_OF_SQUARES);
    }

    private BoxPierceSquares(int lags) {
        super(Portmanteau.BOX_PIERCE, true, lags);
    }

    @Override
    public BoxPierceSquares configure(Arguments arguments) {
        return new BoxPierceSquares(arguments.integer(LAGS));
    }
}
