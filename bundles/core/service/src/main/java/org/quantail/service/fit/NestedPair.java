package org.quantail.service.fit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.Parameter;
import org.quantail.catalog.Resolved;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.toolkit.backtests.HitStatistics;

/** Two fits of one series that differ in one part, where the smaller is a special case of the larger. */
record NestedPair(Fitted smaller, Fitted larger) {
    static List<NestedPair> among(List<Fitted> fits) {
        return fits.stream()
                .flatMap(larger -> fits.stream().map(smaller -> new NestedPair(smaller, larger)))
                .filter(NestedPair::isNested)
                .toList();
    }

    int degreesOfFreedom() {
        return larger.fit().spec().estimatedCount() - smaller.fit().spec().estimatedCount();
    }

    TestResult test() {
        return HitStatistics.chiSquared(
                Math.max(0, 2 * (larger.fit().logLikelihood() - smaller.fit().logLikelihood())), degreesOfFreedom());
    }

    private boolean isNested() {
        List<Resolved<?>> small = smaller.cell().plugins();
        List<Resolved<?>> large = larger.cell().plugins();
        int[] different = IntStream.range(0, small.size())
                .filter(i -> !small.get(i).label().equals(large.get(i).label()))
                .toArray();
        return different.length == 1
                && degreesOfFreedom() > 0
                && smaller.fit().estimate().converged()
                && larger.fit().estimate().converged()
                && held(smaller).equals(held(larger))
                && nests(large.get(different[0]), small.get(different[0]));
    }

    /** A parameter that is held in only one of them may be held at a value that breaks the nesting. */
    private static Map<String, Double> held(Fitted fitted) {
        ModelSpec spec = fitted.fit().spec();
        return spec.parameters().stream()
                .filter(parameter -> !spec.estimates(parameter))
                .map(Parameter::name)
                .collect(Collectors.toMap(name -> name, fitted.fit().estimate().values()::get));
    }

    /** If both orders rise, a common root is not identified under the null, and χ² is not the law. */
    private static boolean nests(Resolved<?> large, Resolved<?> small) {
        if (!large.provider().equals(small.provider())
                && !((Estimable) large.plugin())
                        .nests()
                        .contains(small.provider().id())) {
            return false;
        }
        int risenP = order(large, "p") - order(small, "p");
        int risenQ = order(large, "q") - order(small, "q");
        boolean alikeOtherwise = small.arguments().entrySet().stream()
                .allMatch(option -> List.of("p", "q").contains(option.getKey())
                        || large.arguments()
                                .getOrDefault(option.getKey(), option.getValue())
                                .equals(option.getValue()));
        return alikeOtherwise && risenP >= 0 && risenQ >= 0 && (risenP == 0 || risenQ == 0);
    }

    private static int order(Resolved<?> plugin, String name) {
        String text = plugin.arguments().getOrDefault(name, "0");
        return text.matches("\\d+") ? Integer.parseInt(text) : 0;
    }
}
