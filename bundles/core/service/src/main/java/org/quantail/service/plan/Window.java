package org.quantail.service.plan;

import java.util.List;
import org.quantail.api.InputException;
import org.quantail.engine.forecast.Refit;
import org.quantail.service.run.ResultBuilder;

/** The option {@code --window}. */
public final class Window {
    private Window() {}

    /** Returns the days in the window, having checked that every model can be estimated on so few. */
    public static int parse(String text, List<Candidate> grid, ResultBuilder results) {

        int days = text.equals("expanding") ? Refit.EXPANDING : Integer.parseInt(text);
        for (Candidate cell : grid) {
            if (days < cell.minimumWindow()) {
                throw new InputException("--window is " + days + ", but " + cell.label() + " needs at least "
                        + cell.minimumWindow() + " days. Lengthen it.");
            }
        }
        if (grid.stream().allMatch(Candidate::hasOwnWindow)) {
            results.warn(
                    "--window is the estimation window. It does not change a window that a method takes as its own argument, as in METHOD:500.");
        }
        return days;
    }
}
