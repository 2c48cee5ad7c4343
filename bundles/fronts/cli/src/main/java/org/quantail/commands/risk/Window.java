package org.quantail.commands.risk;

import java.util.List;
import org.quantail.api.InputException;
import org.quantail.engine.forecast.Refit;

/** The option {@code --window}. */
final class Window {
    private Window() {}

    /** Returns the days in the window, having checked that every model can be estimated on so few. */
    static int parse(String text, List<Combination> grid, Findings findings) {
        if (!text.equals("expanding") && !text.matches("[1-9]\\d{0,8}")) {
            throw new InputException("--window is '" + text + "', but must be a number of days, or expanding.");
        }
        int days = text.equals("expanding") ? Refit.EXPANDING : Integer.parseInt(text);
        for (Combination cell : grid) {
            if (days < cell.minimumWindow()) {
                throw new InputException("--window is " + days + ", but " + cell.label() + " needs at least "
                        + cell.minimumWindow() + " days. Lengthen it.");
            }
        }
        if (grid.stream().allMatch(Combination::hasOwnWindow)) {
            findings.warn(
                    "--window is the estimation window. It does not change a window that a method takes as its own argument, as in METHOD:500.");
        }
        return days;
    }
}
