package org.quantail.commands.risk;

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
import org.quantail.commands.Invocation;

/** Every combination of correlation models, margins and methods. */
record JointGrid(Invocation invocation, ModelOptions options) {
    /** Stands for the book's own returns, so that they can be ranked among the joint models. */
    static final String NONE = "none";

    List<Combination> of(List<String> correlations, List<String> methodNames) {
        String usualMethod = invocation.settings().get("default.method");
        List<Resolved<VarMethod>> methods = distinct(methodNames.isEmpty() ? List.of(usualMethod) : methodNames)
                .map(name -> invocation.lease().resolve(VarMethod.class, name))
                .toList();
        List<Resolved<VarMethod>> withModel =
                methods.stream().filter(method -> method.plugin().usesModel()).toList();
        if (withModel.isEmpty()) {
            throw new InputException("--method " + String.join(",", methodNames)
                    + " uses no model, so --correlation cannot apply. Leave it out, or add a method that uses one.");
        }
        Grid grid = new Grid(invocation, options);
        List<Combination> cells = new ArrayList<>();
        for (String name : distinct(correlations).toList()) {
            Resolved<CorrelationModel> correlation =
                    name.equals(NONE) ? null : invocation.lease().resolve(CorrelationModel.class, name);
            Optional<Margins> usual = Optional.ofNullable(correlation)
                    .flatMap(named -> named.plugin().usualMargins());
            for (Combination margins : grid.models(
                    orUsual(options.means, usual.map(Margins::mean)),
                    orUsual(options.models, usual.map(Margins::model)),
                    orUsual(options.distributions, usual.map(Margins::dist)))) {
                for (Resolved<VarMethod> method : withModel) {
                    String label = margins.label()
                            + (correlation == null ? "" : ", " + name)
                            + (method.label().equals(usualMethod) ? "" : ", " + method.label());
                    cells.add(new Combination(
                            Objects.requireNonNull(margins.model()).joinedBy(correlation), method, label));
                }
            }
        }
        methods.stream()
                .filter(method -> !withModel.contains(method))
                .forEach(method -> cells.add(new Combination(null, method, method.label())));
        return grid.checked(cells);
    }

    private static Stream<String> distinct(List<String> names) {
        return names.stream().map(String::strip).distinct();
    }

    private static List<String> orUsual(List<String> named, Optional<String> usual) {
        return named.isEmpty() ? usual.stream().toList() : named;
    }
}
