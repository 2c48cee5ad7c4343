package org.quantail.service.plan;

import java.util.List;
import java.util.Optional;
import org.quantail.api.combination.Combination;
import org.quantail.api.result.Specification;
import org.quantail.catalog.Resolved;

/**
 * The parts of a candidate that combines others.
 *
 * @param isAuto whether it is the standing forecast of the settings, and not one of the grid's own rows
 */
public record Combined(boolean isAuto, Resolved<Combination> combination, List<Candidate> members) {
    /** What results call the standing forecast, and what {@code --model} asks for it by. */
    public static final String AUTO = "auto";

    /** What any other combined row has for its model. */
    static final String ROW = "combined";

    /** Returns the standing forecast as a row, with the correlation model of its members. */
    public static Candidate auto(Resolved<Combination> combination, List<Candidate> members) {
        String correlation = correlation(members).map(name -> ", " + name).orElse("");
        return new Candidate(null, null, AUTO + correlation, new Combined(true, combination, members));
    }

    /** Returns a combination of some of a grid's rows as another. */
    static Candidate of(Resolved<Combination> combination, List<Candidate> members) {
        return new Candidate(null, null, "combined, " + combination.label(), new Combined(false, combination, members));
    }

    private static Optional<String> correlation(List<Candidate> members) {
        return members.stream()
                .flatMap(member -> member.specification().correlation().stream())
                .findFirst();
    }

    Specification specification(String label) {
        return new Specification(
                label,
                Optional.empty(),
                Optional.of(isAuto ? AUTO : ROW),
                Optional.empty(),
                isAuto ? Optional.empty() : Optional.of(combination.label()),
                isAuto ? correlation(members) : Optional.empty());
    }
}
