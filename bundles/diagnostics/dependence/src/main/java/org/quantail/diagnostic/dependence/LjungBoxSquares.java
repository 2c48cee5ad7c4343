package org.quantail.diagnostic.dependence;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.diagnostic.Diagnostic;

/** Q = n(n + 2)·Σ r<sub>j</sub>²/(n − j), where r<sub>j</sub> is the autocorrelation of the squares at lag j. */
@Component(service = Diagnostic.class)
@PluginId("ljung-box-squares")
public final class LjungBoxSquares extends LaggedDiagnostic {
    /** Creates the test with its defaults. */
    public LjungBoxSquares() {
        this(LAGS_OF_SQUARES);
    }

    private LjungBoxSquares(int lags) {
        super(Portmanteau.LJUNG_BOX, true, lags);
    }

    @Override
    public LjungBoxSquares configure(Arguments arguments) {
        return new LjungBoxSquares(arguments.integer(LAGS));
    }
}
