package org.quantail.api.model;

import java.util.function.ToDoubleFunction;

/**
 * A condition on several parameters at once, which their ranges cannot express.
 *
 * @param description the condition as users should read it, such as "alpha1 + gamma1 &gt;= 0"
 * @param margin a continuous function of parameters that have no unit, at least 0 where the condition holds
 */
public record Constraint(String description, ToDoubleFunction<Values> margin) {}
