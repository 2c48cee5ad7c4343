package org.quantail.service.fit;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.api.result.FitAdvice;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** What a fit missed, by all its diagnostics together, and what to try. */
record Advice(String text, Map<String, List<String>> missed, Map<String, String> options, List<String> inapplicable)
        implements FitAdvice {
    /** One diagnostic's result, and its meaning. {@code fault} is empty if it does not apply to the fitted law. */
    record Evidence(String id, TestResult result, Optional<Misfit> fault) {
        double pValue() {
            return result.bestPValue().orElseThrow();
        }
    }

    /**
     * Judges a fit.
     *
     * @param parts the fit's own value of each option that names a plugin
     * @param installed tells whether such an option can take an id
     */
    static Advice of(
            List<Evidence> all, boolean converged, Map<String, String> parts, BiPredicate<String, String> installed) {
        List<String> inapplicable = all.stream()
                .filter(one -> one.fault().isEmpty())
                .map(Evidence::id)
                .toList();
        List<Evidence> usable = all.stream()
                .filter(one ->
                        one.fault().isPresent() && one.result().bestPValue().isPresent())
                .toList();
        if (!converged || usable.isEmpty()) {
            String why = converged ? "no test applies to it and could be computed." : "the search did not converge.";
            return new Advice("The fit is not judged: " + why, Map.of(), Map.of(), inapplicable);
        }
        Map<String, List<String>> missed = new LinkedHashMap<>();
        Map<String, String> options = new LinkedHashMap<>();
        for (List<Evidence> tests : found(usable)) {
            Misfit fault = tests.get(0).fault().orElseThrow();
            missed.put(fault.words(), tests.stream().map(Evidence::id).toList());
            // Each remedy builds on those before, so that fat tails and skew lead to one law that has both.
            fault.remedies().stream()
                    .filter(remedy -> suits(remedy, parts, options, installed))
                    .findFirst()
                    .ifPresent(remedy -> options.put(remedy.option(), remedy.value()));
        }
        String text = missed.isEmpty()
                ? "The fit misses nothing that " + Text.count(usable.size(), "test") + " can find."
                : "The fit misses " + listed(List.copyOf(missed.keySet())) + "."
                        + (options.isEmpty() ? "" : " Try " + spelled(options) + ".");
        return new Advice(
                text, Collections.unmodifiableMap(missed), Collections.unmodifiableMap(options), inapplicable);
    }

    /**
     * Returns the rejections of each fault that is found, the clearest first. The 5% is shared equally among the faults, and
     * a fault's part among its tests (Bonferroni), so that many tests of one thing do not blunt the others.
     */
    private static List<List<Evidence>> found(List<Evidence> usable) {
        Collection<List<Evidence>> byFault = usable.stream()
                .sorted(Comparator.comparingDouble(Evidence::pValue))
                .collect(Collectors.groupingBy(
                        one -> one.fault().orElseThrow().words(), LinkedHashMap::new, Collectors.toList()))
                .values();
        List<List<Evidence>> found = byFault.stream()
                .map(tests -> tests.stream()
                        .filter(one -> one.pValue() < TestResult.SIGNIFICANCE / byFault.size() / tests.size())
                        .toList())
                .filter(tests -> !tests.isEmpty())
                .toList();
        List<List<Evidence>> specific = found.stream()
                .filter(tests -> !tests.get(0).fault().orElseThrow().isGeneral())
                .toList();
        return specific.isEmpty() ? found : specific;
    }

    private static boolean suits(
            Misfit.Remedy remedy,
            Map<String, String> parts,
            Map<String, String> advised,
            BiPredicate<String, String> installed) {
        String own = parts.get(remedy.option());
        if (own == null) {
            return !advised.containsKey(remedy.option());
        }
        String now = advised.getOrDefault(remedy.option(), own);
        return !remedy.value().equals(own)
                && (remedy.insteadOf().isEmpty() || remedy.insteadOf().contains(id(now)))
                && installed.test(remedy.option(), id(remedy.value()));
    }

    private static String id(String label) {
        return label.split(":", -1)[0];
    }

    private static String listed(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + ", and " + words.get(last);
    }

    private static String spelled(Map<String, String> options) {
        return options.entrySet().stream()
                .map(option -> "--" + option.getKey() + " " + option.getValue())
                .collect(Collectors.joining(" "));
    }

    Fields fields() {
        return new Fields()
                .put("text", text)
                .put(
                        "missed",
                        missed.entrySet().stream()
                                .map(one ->
                                        new Fields().put("fault", one.getKey()).put("tests", one.getValue()))
                                .toList())
                .put("options", options.isEmpty() ? null : spelled(options))
                .put("inapplicable", inapplicable);
    }
}
