package org.quantail.engine.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The step that minimises a quadratic model g·d + d·B·d/2 within flat boundaries, by the primal active-set method
 * (Nocedal and Wright 2006, section 16.5).
 *
 * @param direction the step
 * @param gain how much the model falls along it
 */
record QuadraticStep(double[] direction, double gain) {
    /** Returns the step, or nothing if the curvature is not positive definite. */
    static Optional<QuadraticStep> solve(double[] gradient, double[][] curvature, List<Region.Face> faces) {
        return Matrices.inverse(curvature)
                .flatMap(inverse -> search(gradient, inverse, faces))
                .map(step ->
                        new QuadraticStep(step, -Vectors.dot(gradient, step) - 0.5 * Matrices.form(curvature, step)));
    }

    private static Optional<double[]> search(double[] gradient, double[][] inverse, List<Region.Face> faces) {
        double[] free = Vectors.times(-1, Matrices.times(inverse, gradient));
        double[] step = new double[gradient.length];
        List<Region.Face> active = new ArrayList<>();
        for (int change = 0; change < 20 + 10 * gradient.length; change++) {
            double[][] pulls = new double[active.size()][];
            Arrays.setAll(pulls, i -> Matrices.times(inverse, active.get(i).normal()));
            Optional<double[]> solved = multipliers(free, active, pulls);
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            double[] multipliers = solved.get();
            double[] target = free;
            int loosest = -1;
            for (int i = 0; i < pulls.length; i++) {
                target = Vectors.plus(target, multipliers[i], pulls[i]);
                if (multipliers[i] < (loosest < 0 ? 0 : multipliers[loosest])) {
                    loosest = i;
                }
            }
            double[] move = Vectors.plus(onFaces(target, active), -1, step);
            double share = 1;
            Region.Face blocking = null;
            for (Region.Face face : faces) {
                double approach = -Vectors.dot(face.normal(), move);
                double room = Math.max(0, face.slack() + Vectors.dot(face.normal(), step));
                if (approach > 1e-13 && room < share * approach && !active.contains(face)) {
                    share = room / approach;
                    blocking = face;
                }
            }
            step = Vectors.plus(step, share, move);
            if (blocking != null) {
                active.add(blocking);
            } else if (loosest >= 0) {
                active.remove(loosest);
            } else {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }

    private static Optional<double[]> multipliers(double[] free, List<Region.Face> active, double[][] pulls) {
        if (active.isEmpty()) {
            return Optional.of(new double[0]);
        }
        double[][] normals = active.stream().map(Region.Face::normal).toArray(double[][]::new);
        double[] overshoot =
                active.stream().mapToDouble(face -> overshoot(face, free)).toArray();
        return Matrices.inverse(Matrices.products(normals, pulls)).map(inverse -> Matrices.times(inverse, overshoot));
    }

    /** Removes the rounding that would leave a parameter a hair off its bound. */
    private static double[] onFaces(double[] step, List<Region.Face> active) {
        double[] corrected = step;
        for (Region.Face face : active) {
            corrected = Vectors.plus(corrected, overshoot(face, corrected), face.normal());
        }
        return corrected;
    }

    private static double overshoot(Region.Face face, double[] step) {
        return -face.slack() - Vectors.dot(face.normal(), step);
    }
}
