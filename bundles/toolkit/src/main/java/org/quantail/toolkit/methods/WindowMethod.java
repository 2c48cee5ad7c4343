package org.quantail.toolkit.methods;

import java.util.List;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.risk.History;

/** A method that reads the latest N returns or, over several days, the latest N overlapping sums. */
public abstract class WindowMethod extends HorizonMethod {
    private final int window;

    /** Creates the method from options that include {@link #windowOption}, and their values. */
    protected WindowMethod(List<Option> options, Arguments arguments) {
        super(options, arguments);
        this.window = arguments.integer("window");
    }

    /** Returns the option for N, which by default is one trading year. */
    protected static Option windowOption() {
        return Option.integer("window", 250, Range.atLeast(10), "how many past returns");
    }

    /** Returns N. */
    protected final int window() {
        return window;
    }

    @Override
    protected final int minimumReturns(int days) {
        return window + days - 1;
    }

    /** Returns the outcomes of the N periods, oldest first. */
    protected final double[] sums(History today, int days) {
        return today.periodReturns(window, days);
    }
}
