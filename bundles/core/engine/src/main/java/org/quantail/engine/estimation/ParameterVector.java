package org.quantail.engine.estimation;

import java.util.Map;
import java.util.TreeSet;
import org.quantail.api.model.Values;

/** A number for each parameter of a model: its value, or the derivative with respect to it. */
final class ParameterVector implements Values {
    private final Map<String, Integer> indices;
    private final double[] numbers;

    ParameterVector(Map<String, Integer> indices, double[] numbers) {
        this.indices = indices;
        this.numbers = numbers;
    }

    double[] numbers() {
        return numbers;
    }

    @Override
    public double get(String name) {
        return numbers[index(name)];
    }

    void add(String name, double derivative) {
        numbers[index(name)] += derivative;
    }

    private int index(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            throw new IllegalArgumentException(
                    "There is no parameter " + name + " among " + new TreeSet<>(indices.keySet()));
        }
        return index;
    }
}
