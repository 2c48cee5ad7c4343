package org.quantail.service.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.api.portfolio.Margins;
import org.quantail.api.risk.VarMethod;
import org.quantail.catalog.Resolved;
import org.quantail.service.run.Run;

/** Every combination of correlation models, margins and methods. */
public record JointGrid(Run run) {
    /** Stands for the book's own returns, so that they can be ranked among the joint models. */
    private static final String NONE = "none";

    /** Returns the grid, if the request names any correlation model. */
    public Optional<List<Candidate>> ifNamed() {
        List<String> correlations = run.texts("correlation");
        return correlations.stream().allMatch(NONE::equals)
                ? Optional.empty()
                : Optional.of(of(correlations, run.texts("method")));
    }

    private List<Candidate> of(List<String> correlations, List<String> methodNames) {
        String usualMethod = run.settings().get("default.method");
        List<Resolved<VarMethod>> methods = distinct(methodNames.isEmpty() ? List.of(usualMethod) : methodNames)
                .map(name -> run.lease().resolve(VarMethod.class, name))
                .toList();
        List<Resolved<VarMethod>> withModel =
                methods.stream().filter(method -> method.plugin().usesModel()).toList();
        if (withModel.isEmpty()) {
            throw new InputException("--method " + String.join(",", methodNames)
                    + " uses no model, so --correlation cannot apply. Leave it out, or add a method that uses one.");
        }
        Grid grid = new Grid(run);
        List<Candidate> cells = new ArrayList<>();
        for (String name : distinct(correlations).toList()) {
            Resolved<CorrelationModel> correlation =
                    name.equals(NONE) ? null : run.lease().resolve(CorrelationModel.class, name);
            Optional<Margins> usual = Optional.ofNullable(correlation)
                    .flatMap(named -> named.plugin().usualMargins());
            for (Candidate margins : grid.models(
                    orUsual(run.texts("mean"), usual.map(Margins::mean)),
                    orUsual(run.texts("model"), usual.map(Margins::model)),
                    orUsual(run.texts("dist"), usual.map(Margins::dist)))) {
                for (Resolved<VarMethod> method : withModel) {
                    String label = margins.label()
                            + (correlation == null ? "" : ", " + name)
                            + (method.label().equals(usualMethod) ? "" : ", " + method.label());
                    cells.add(new Candidate(
                            Objects.requireNonNull(margins.model()).joinedBy(correlation), method, label));
                }
            }
        }
        methods.stream()
                .filter(method -> !withModel.contains(method))
                .forEach(method -> cells.add(new Candidate(null, method, method.label())));
        return grid.checked(cells);
    }

    private static Stream<String> distinct(List<String> names) {
        return names.stream().map(String::strip).distinct();
    }

    private static List<String> orUsual(List<String> named, Optional<String> usual) {
        return named.isEmpty() ? usual.stream().toList() : named;
    }
}
