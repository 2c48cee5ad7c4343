package org.quantail.diagnostic.dependence;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.diagnostic.Diagnostic;

/** Q = n(n + 2)·Σ r<sub>j</sub>²/(n − j), where r<sub>j</sub> is the autocorrelation at lag j. */
@Component(service = Diagnostic.class)
@PluginId("ljung-box")
public final class LjungBox extends LaggedDiagnostic {
    /** Creates the test with its defaults. */
    public LjungBox() {
        this(LAGS_OF_LEVELS);
    }

    private LjungBox(int lags) {
        super(Portmanteau.LJUNG_BOX, false, lags);
    }

    @Override
    public LjungBox configure(Arguments arguments) {
        return new LjungBox(arguments.integer(LAGS));
    }
}
