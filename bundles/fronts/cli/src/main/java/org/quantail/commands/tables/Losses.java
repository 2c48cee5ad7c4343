package org.quantail.commands.tables;

import java.util.OptionalDouble;
import org.quantail.api.result.Assessment;
import org.quantail.api.risk.Risk;
import org.quantail.support.text.Text;

/**
 * How a verdict's losses are shown: in money if it has a position.
 *
 * @param inPercent false where they are in whatever unit a file has
 */
record Losses(OptionalDouble position, boolean inPercent) {
    /** Returns the average VaR and ES in the unit that is shown. */
    static Risk average(Assessment assessment) {
        return assessment.averageAmount().orElse(assessment.average());
    }

    String show(double loss) {
        if (!Double.isFinite(loss)) {
            return "-";
        }
        if (position.isPresent()) {
            return Text.money(loss, position.getAsDouble());
        }
        return inPercent ? Text.digits(loss, 3) + "%" : Text.figure(loss);
    }
}
