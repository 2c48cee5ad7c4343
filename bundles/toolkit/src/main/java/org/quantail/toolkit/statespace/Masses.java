package org.quantail.toolkit.statespace;

import java.util.function.DoubleUnaryOperator;

/** Probabilities of the hidden state at consecutive multiples of a spacing, from {@code first} times it on. */
record Masses(double spacing, int first, double[] values) {
    int size() {
        return values.length;
    }

    double state(int index) {
        return (first + index) * spacing;
    }

    Masses with(double[] others) {
        return new Masses(spacing, first, others);
    }

    double total() {
        double total = 0;
        for (double value : values) {
            total += value;
        }
        return total;
    }

    double mean(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * function.applyAsDouble(state(i));
        }
        return sum / total();
    }

    /** Returns the mean of exp(power·h), with two exponentials for all the states. */
    double meanExp(double power) {
        double ratio = Math.exp(power * spacing);
        double factor = Math.exp(power * state(0));
        double sum = 0;
        for (double value : values) {
            sum += value * factor;
            factor *= ratio;
        }
        return sum / total();
    }
}
