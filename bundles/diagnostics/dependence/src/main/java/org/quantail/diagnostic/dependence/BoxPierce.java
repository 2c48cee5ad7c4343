package org.quantail.diagnostic.dependence;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.diagnostic.Diagnostic;

/** Q = n·Σ r<sub>j</sub>², where r<sub>j</sub> is the autocorrelation at lag j. */
@Component(service = Diagnostic.class)
@PluginId("box-pierce")
public final class BoxPierce extends LaggedDiagnostic {
    /** Creates the test with its defaults. */
    public BoxPierce() {
        this(LAGS_OF_LEVELS);
    }

    private BoxPierce(int lags) {
        super(Portmanteau.BOX_PIERCE, false, lags);
    }

    @Override
    public BoxPierce configure(Arguments arguments) {
        return new BoxPierce(arguments.integer(LAGS));
    }
}
