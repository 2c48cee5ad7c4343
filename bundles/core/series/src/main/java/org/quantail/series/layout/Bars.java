package org.quantail.series.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions.DecimalMark;
import org.quantail.series.cells.Numbers;

/** Finds the open, high, low and close in a table that does not name them, by how such prices bound and follow one another. */
public final class Bars {
    private static final int TELLING_ROWS = 500;
    // A day's range is about twice its move. Four different assets lie much further apart.
    private static final double WIDEST_RANGE = 8;

    private Bars() {}

    /** Returns the columns of the open, high, low and close, if four neighbours are bars and no other could be an adjusted close. */
    public static List<Integer> find(Layout layout, List<Integer> numeric, DecimalMark mark, boolean newestFirst) {
        List<Row> rows = new ArrayList<>(
                layout.data().subList(0, Math.min(TELLING_ROWS, layout.data().size())));
        if (newestFirst) {
            Collections.reverse(rows);
        }
        List<double[]> columns = numeric.stream()
                .map(column -> rows.stream()
                        .mapToDouble(row -> Numbers.parse(row.cell(column), mark))
                        .toArray())
                .toList();
        for (int first = 0; first + 4 <= numeric.size(); first++) {
            List<Integer> found = orderAmong(columns.subList(first, first + 4));
            if (!found.isEmpty()) {
                double[] close = columns.get(first + found.get(3));
                boolean adjusted = columns.stream().skip(first + 4L).anyMatch(other -> isAdjusted(other, close));
                return adjusted
                        ? List.of()
                        : found.stream()
                                .map(numeric.subList(first, first + 4)::get)
                                .toList();
            }
        }
        return List.of();
    }

    private static List<Integer> orderAmong(List<double[]> four) {
        // Open, high, low, close; then the orders of Coinbase, KuCoin and Investing.com.
        for (int[] order : new int[][] {{0, 1, 2, 3}, {2, 1, 0, 3}, {0, 2, 3, 1}, {0, 2, 1, 3}}) {
            double[] open = four.get(order[0]);
            double[] high = four.get(order[1]);
            double[] low = four.get(order[2]);
            double[] close = four.get(order[3]);
            long outside = IntStream.range(0, open.length)
                    .filter(t -> high[t] < Math.max(open[t], close[t]) || low[t] > Math.min(open[t], close[t]))
                    .count();
            if (outside <= open.length / 50 && distance(high, low, 0) < WIDEST_RANGE * distance(close, close, 1)) {
                // An open is nearer to the close before it than a close is to the open before it.
                double forwards = distance(open, close, 1);
                double backwards = distance(close, open, 1);
                boolean usual = order[0] == 0 && order[1] == 1;
                if (backwards < 0.8 * forwards) {
                    return List.of(order[3], order[1], order[2], order[0]);
                }
                return usual || forwards < 0.8 * backwards
                        ? List.of(order[0], order[1], order[2], order[3])
                        : List.of();
            }
        }
        return List.of();
    }

    /** Returns the mean distance of one column from another, some rows earlier. */
    private static double distance(double[] later, double[] earlier, int lag) {
        return IntStream.range(lag, later.length)
                .mapToDouble(t -> Math.abs(later[t] - earlier[t - lag]))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** An adjusted close is another number that moves as the close does on most days. */
    private static boolean isAdjusted(double[] other, double[] close) {
        long alike = IntStream.range(1, close.length)
                .filter(t -> Math.abs(other[t] / other[t - 1] - close[t] / close[t - 1])
                        < 0.25 * Math.abs(close[t] / close[t - 1] - 1))
                .count();
        return 2 * alike >= close.length && !Arrays.equals(other, close);
    }
}
