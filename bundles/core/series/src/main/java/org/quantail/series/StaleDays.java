package org.quantail.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quantail.series.ColumnReader.Values;
import org.quantail.series.cells.Numbers;

/** Leaves out the days on which a series did not move, as {@code --stale skip} asks. */
final class StaleDays {
    private StaleDays() {}

    /** Drops each level that equals the one before, or each change of zero. */
    static Values skipped(Values values, boolean levels) {
        double[] numbers = values.numbers();
        IntPredicate stale = t -> levels ? t > 0 && numbers[t] == numbers[t - 1] : numbers[t] == 0;
        int[] kept = IntStream.range(0, numbers.length).filter(stale.negate()).toArray();
        // A column that never moves is refused as that.
        if (kept.length == numbers.length || Numbers.isConstant(numbers)) {
            return values;
        }
        Day last = values.days().get(kept[kept.length - 1]);
        List<String> warnings = new ArrayList<>(values.warnings());
        warnings.add("--stale skip left out " + (numbers.length - kept.length) + " of " + numbers.length
                + " days, on which the series did not move, so a 'day' in the results is one on which it did."
                + (stale.test(numbers.length - 1)
                        ? " The history now ends "
                                + (last.date() == null ? "on line " + last.row().line() : "at " + last.date()) + "."
                        : ""));
        return new Values(
                values.name(),
                values.column(),
                Arrays.stream(kept).mapToObj(values.days()::get).toList(),
                Arrays.stream(kept).mapToDouble(t -> numbers[t]).toArray(),
                warnings);
    }
}
