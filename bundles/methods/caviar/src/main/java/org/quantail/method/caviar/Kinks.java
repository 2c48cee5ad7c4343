package org.quantail.method.caviar;

import java.util.OptionalInt;

/** The points along a line at which the slope of a piecewise linear function rises. */
final class Kinks {
    private final int[] rows;
    private final double[] distances;
    private final double[] gains;
    private int count;

    Kinks(int size) {
        this.rows = new int[size];
        this.distances = new double[size];
        this.gains = new double[size];
    }

    void clear() {
        count = 0;
    }

    void add(int row, double distance, double gain) {
        rows[count++] = row;
        distances[row] = distance;
        gains[row] = gain;
    }

    /** Returns the row of the nearest kink by which the slope has gained so much. It selects, and uses up the kinks. */
    OptionalInt firstToGain(double wanted) {
        OptionalInt found = OptionalInt.empty();
        double left = wanted;
        while (count > 0) {
            int pivot = rows[count / 2];
            double gained = 0;
            for (int i = 0; i < count; i++) {
                gained += distances[rows[i]] <= distances[pivot] ? gains[rows[i]] : 0;
            }
            boolean enough = gained >= left;
            if (enough) {
                found = OptionalInt.of(pivot);
            } else {
                left -= gained;
            }
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (enough ? distances[rows[i]] < distances[pivot] : distances[rows[i]] > distances[pivot]) {
                    rows[kept++] = rows[i];
                }
            }
            count = kept;
        }
        return found;
    }
}
