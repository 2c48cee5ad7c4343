package org.quantail.commands.verdict;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.quantail.api.risk.Side;
import org.quantail.support.text.Text;

/**
 * How losses are shown.
 *
 * @param money what turns a side's loss into money, if there is a position
 * @param format writes a loss, after any such conversion
 */
public record Unit(Function<Side, Optional<DoubleUnaryOperator>> money, DoubleFunction<String> format) {
    /** Percent log returns. */
    public static final Unit PERCENT = new Unit(side -> Optional.empty(), loss -> Text.digits(loss, 3) + "%");

    /** Whatever unit a file has. */
    public static final Unit AS_GIVEN = new Unit(
            side -> Optional.empty(), loss -> Math.abs(loss) >= 999.9 ? Text.decimals(loss, 0) : Text.digits(loss, 4));

    DoubleUnaryOperator conversion(Side side) {
        return money.apply(side).orElse(DoubleUnaryOperator.identity());
    }

    String show(Side side, double loss) {
        return write(conversion(side).applyAsDouble(loss));
    }

    String write(double converted) {
        return Double.isFinite(converted) ? format.apply(converted) : "-";
    }
}
