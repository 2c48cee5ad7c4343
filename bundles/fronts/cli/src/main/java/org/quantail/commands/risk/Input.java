package org.quantail.commands.risk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Sample;
import org.quantail.engine.portfolio.Portfolio;
import org.quantail.series.ReturnSeries;
import org.quantail.support.text.Text;

/**
 * A series that a command works on.
 *
 * @param name what results call it
 * @param file the file, as the user named it
 * @param series the returns
 * @param sample the returns as the engine takes them, with any regressors
 * @param portfolio the positions behind the returns, if the series is a book
 */
record Input(
        String name,
        String file,
        ReturnSeries series,
        Sample sample,
        @Nullable Portfolio portfolio) {
    /** Stands in where a command is given no file. */
    static final Input NONE = new Input(
            "simulated",
            "simulated",
            new ReturnSeries("", new double[0], List.of(), List.of(), List.of(), ""),
            Sample.of(new double[1]));

    Input(String name, String file, ReturnSeries series, Sample sample) {
        this(name, file, series, sample, null);
    }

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
