package org.quantail.api.model;

import org.jspecify.annotations.Nullable;

/**
 * A daily series that a volatility model reads beside the returns.
 *
 * <p>A day's value is known when that day ends, as its return is, so it may bear only on later days' predictions. Any day
 * may have none, which is NaN: the model's own expectation should then stand in for it. Two inputs of the same name and
 * power are the same.
 */
public final class ModelInput {
    /** A positive estimate of each day's variance, such as the realised variance or one made from the day's range. */
    public static final ModelInput MEASURE = new ModelInput("measure", 2, "a measure of each day's variance");

    private final String name;
    private final int power;
    private final String description;

    private ModelInput(String name, int power, String description) {
        this.name = name;
        this.power = power;
        this.description = description;
    }

    /**
     * Returns an input that is a column of the user's data, taken as it stands.
     *
     * @param name the column's
     * @param power of the returns' unit that it is in: 0 for a volume, 1 for a volatility, 2 for a variance
     * @param description what the column should hold, for a user who lacks it: "the implied volatility in percent"
     */
    public static ModelInput column(String name, int power, String description) {
        if (name.isBlank() || name.equals(MEASURE.name)) {
            throw new IllegalArgumentException("A column cannot be declared under the name '" + name + "'");
        }
        return new ModelInput(name, power, description);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the power of a factor on the returns by which this input is multiplied with them. */
    public int power() {
        return power;
    }

    /** Returns what the series holds. */
    public String description() {
        return description;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelInput input && name.equals(input.name) && power == input.power;
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + power;
    }

    @Override
    public String toString() {
        return name;
    }
}
