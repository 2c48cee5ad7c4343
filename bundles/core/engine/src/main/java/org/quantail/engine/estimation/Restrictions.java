package org.quantail.engine.estimation;

import java.util.ArrayList;
import java.util.List;
import org.quantail.api.InputException;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Values;

/** The conditions on a model's parameters: its plugins' own, and those that stationarity and targeting add. */
final class Restrictions {
    private static final double HIGHEST_PERSISTENCE = 1 - 1e-6;

    private Restrictions() {}

    static List<Constraint> of(ModelSpec spec) {
        List<Constraint> constraints = new ArrayList<>();
        spec.parts().forEach(part -> constraints.addAll(part.constraints()));
        if (spec.stationary() || spec.targeting()) {
            constraints.add(new Constraint("persistence is below 1", values -> persistenceMargin(spec, values)));
        }
        return constraints;
    }

    /** Tells whether persistence is as low as the user demands. */
    static boolean allowPersistence(ModelSpec spec, Values values) {
        return !(spec.stationary() || spec.targeting()) || persistenceMargin(spec, values) >= 0;
    }

    private static double persistenceMargin(ModelSpec spec, Values values) {
        return HIGHEST_PERSISTENCE
                - spec.volatility()
                        .persistence(values, spec.distribution().innovation(values))
                        .orElse(Double.NaN);
    }

    static void requirePossible(ModelSpec spec, Values start) {
        Innovation innovation = spec.distribution().innovation(start);
        if (spec.targeting()
                && spec.volatility().interceptFor(1, start, innovation).isEmpty()) {
            throw new InputException(
                    "it has no long-run level for --variance-targeting to set. Leave that out, or choose another model.");
        }
        if (spec.parameters().stream()
                .anyMatch(parameter -> spec.isTargeted(parameter) && !spec.estimates(parameter))) {
            throw new InputException("--variance-targeting sets "
                    + spec.volatility().parameters().get(0).name() + ", so it cannot be fixed too. Leave one out.");
        }
        if (spec.stationary()
                && spec.volatility().persistence(start, innovation).isEmpty()) {
            throw new InputException(
                    "it has no persistence for --stationary to restrict. Leave that out, or choose another model.");
        }
    }
}
