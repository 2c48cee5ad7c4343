package org.quantail.commands.risk;

import org.quantail.commands.Text;
import org.quantail.series.ReturnSeries;

/**
 * A series that a command works on.
 *
 * @param name what results call it
 * @param file the file, as the user named it
 * @param series the returns
 */
record Input(String name, String file, ReturnSeries series) {
    int size() {
        return series.size();
    }

    /** Returns "1,000 returns, 2016-04-28 to 2020-04-17" for some days. */
    String span(int from, int to, String noun) {
        return Text.count(to - from, noun) + dates(from, to);
    }

    String dates(int from, int to) {
        return series.dates().isEmpty() ? "" : ", " + series.label(from) + " to " + series.label(to - 1);
    }
}
