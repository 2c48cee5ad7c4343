package org.quantail.service.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quantail.api.InputException;
import org.quantail.api.Plugin;
import org.quantail.api.combination.Combination;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.api.risk.VarMethod;
import org.quantail.api.service.RiskRequest;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Resolved;
import org.quantail.catalog.Suggestions;
import org.quantail.service.run.Run;
import org.quantail.support.platform.Settings;

/** Turns lists of ids into every combination of them. The defaults come from the settings. */
public final class Grid {
    private final Lease lease;
    private final Settings settings;
    private final Consumer<String> warnings;
    private final List<String> means;
    private final List<String> volatilities;
    private final List<String> distributions;
    private final List<String> namedMethods;
    private final boolean namesAuto;
    private final Extensions extensions;
    private final Map<String, Double> fixed;

    /** Reads the models that a request names. */
    public Grid(Run run) {
        this.lease = run.lease();
        this.settings = run.settings();
        this.warnings = run.results()::warn;
        this.means = run.texts("mean");
        this.namesAuto = run.texts("model").contains(Combined.AUTO) && !lease.has(Kind.MODEL, Combined.AUTO);
        this.volatilities = run.texts("model").stream()
                .filter(name -> !namesAuto || !name.equals(Combined.AUTO))
                .toList();
        if (volatilities.contains(Combined.ROW) && !lease.has(Kind.MODEL, Combined.ROW)) {
            throw new InputException(
                    "'combined' is a row, not a model. Name its members with --model, and add --combine."
                            + " A backtest's verdict gives the options of each row.");
        }
        this.namedMethods = run.request() instanceof RiskRequest<?> ? run.texts("method") : List.of();
        this.distributions = run.texts("dist");
        this.extensions = Extensions.of(run);
        this.fixed = run.request().assignments("fix");
    }

    /** Returns each model that the options name, with no method. */
    public List<Candidate> models() {
        return checked(asNamed());
    }

    /** Returns the same, without checking the fixed values. */
    public List<Candidate> asNamed() {
        return namesOnlyAuto() ? List.of() : models(means, volatilities, distributions);
    }

    List<String> volatilities() {
        return volatilities;
    }

    /** Tells whether the request names the standing forecast, and no other model. */
    boolean namesOnlyAuto() {
        if (namesAuto && volatilities.isEmpty() && !(distributions.isEmpty() && namedMethods.isEmpty())) {
            throw new InputException(
                    "--model auto has distributions and methods of its own, so --dist and --method cannot apply. Leave them out, or name another model too.");
        }
        return namesAuto && volatilities.isEmpty();
    }

    /** Returns the standing forecast, if the request names it. */
    public Optional<Candidate> auto() {
        return namesAuto ? Optional.of(standing()) : Optional.empty();
    }

    private Candidate standing() {
        return Combined.auto(
                lease.resolve(Combination.class, settings.get("auto.combination")),
                List.copyOf(listed("auto.members", Combined.AUTO).values()));
    }

    /** Returns the models of a combined row's members, each once and with no method, but for some that are known. */
    public List<Candidate> modelsOf(Candidate row, List<Candidate> known) {
        Set<String> labels = known.stream().map(Candidate::label).collect(Collectors.toCollection(HashSet::new));
        return Candidate.computed(List.of(row)).stream()
                .map(Candidate::model)
                .filter(Objects::nonNull)
                .map(model -> new Candidate(model, null, label(model)))
                .filter(cell -> labels.add(cell.label()))
                .toList();
    }

    /** Returns the rows that a request names. */
    List<Candidate> named() {
        List<Candidate> rows = new ArrayList<>(namesOnlyAuto() ? List.of() : withMethods(namedMethods));
        auto().ifPresent(rows::add);
        checked(Candidate.computed(rows));
        return rows;
    }

    /** Returns each model that some ids make, with no method. */
    public List<Candidate> models(List<String> means, List<String> volatilities, List<String> distributions) {
        return product(means, volatilities, distributions).stream()
                .map(model -> new Candidate(model, null, label(model)))
                .toList();
    }

    /** Returns each model with each method. A method that uses no model appears once. */
    private List<Candidate> withMethods(List<String> methods) {
        List<Candidate> grid = combine(means, volatilities, distributions, methods);
        if (grid.stream().allMatch(cell -> cell.model() == null)
                && !(means.isEmpty() && volatilities.isEmpty() && distributions.isEmpty() && !extensions.any())) {
            throw new InputException(
                    "--method " + String.join(",", methods)
                            + " uses no model, so the options for models cannot apply. Leave them out, or add a method that uses one.");
        }
        return checked(grid);
    }

    /** Returns each saved model with each method, all of which must use one. */
    public List<Candidate> withMethods(List<Model> saved, List<String> names) {
        List<Resolved<VarMethod>> methods = resolve(VarMethod.class, names);
        for (Resolved<VarMethod> method : methods) {
            if (!method.plugin().usesModel()) {
                throw new InputException("--method " + method.label()
                        + " uses no model, so --load cannot apply. Forecast with it apart.");
            }
        }
        return combine(saved, methods);
    }

    /** Returns the grid of the setting {@code backtest.grid}, less any plugin that is not installed. */
    List<Candidate> configured() {
        List<Candidate> rows =
                List.copyOf(listed("backtest.grid", "the default grid").values());
        if (rows.isEmpty()) {
            throw new InputException(
                    "no plugin of the setting backtest.grid is installed. Name some with --model or --method.");
        }
        checked(Candidate.computed(rows));
        return rows;
    }

    /** Returns the rows that a setting lists, by label. {@code owner} is what they make up. */
    private Map<String, Candidate> listed(String setting, String owner) {
        Map<String, Candidate> grid = new LinkedHashMap<>();
        for (String group : settings.get(setting).split(";", -1)) {
            if (group.strip().equals("model=" + Combined.AUTO) && !owner.equals(Combined.AUTO)) {
                installed(Kind.COMBINATION, List.of(settings.get("auto.combination")), owner)
                        .forEach(found -> grid.put(Combined.AUTO, standing()));
                continue;
            }
            Map<Kind, List<String>> lists = new EnumMap<>(Kind.class);
            for (String item : group.strip().split("\\s+", -1)) {
                String[] parts = item.split("=", 2);
                if (parts.length < 2
                        || !List.of("mean", "model", "dist", "method").contains(parts[0])) {
                    throw new InputException("the setting " + setting + " has '" + item
                            + "', but each item must be mean=, model=, dist= or method= and a list.");
                }
                Kind kind = Kind.parse(parts[0]);
                lists.put(kind, installed(kind, List.of(parts[1].split(",", -1)), owner));
            }
            if (!lists.containsValue(List.of())) {
                combine(
                                means.isEmpty() ? lists.getOrDefault(Kind.MEAN, List.of()) : means,
                                lists.getOrDefault(Kind.MODEL, List.of()),
                                lists.getOrDefault(Kind.DIST, List.of()),
                                lists.getOrDefault(Kind.METHOD, List.of()))
                        .forEach(cell -> grid.putIfAbsent(cell.label(), cell));
            }
        }
        return grid;
    }

    private List<String> installed(Kind kind, List<String> names, String owner) {
        names.stream()
                .filter(name -> !lease.has(kind, name))
                .forEach(name -> warnings.accept(
                        "the " + kind.word() + " " + name + " is not installed, so " + owner + " leaves it out."));
        return names.stream().filter(name -> lease.has(kind, name)).toList();
    }

    private List<Candidate> combine(
            List<String> means, List<String> volatilities, List<String> distributions, List<String> methodNames) {
        List<Resolved<VarMethod>> methods = resolve(VarMethod.class, methodNames);
        boolean usesModel = methods.stream().anyMatch(method -> method.plugin().usesModel());
        return combine(usesModel ? product(means, volatilities, distributions) : List.of(), methods);
    }

    private List<Candidate> combine(List<Model> models, List<Resolved<VarMethod>> methods) {
        List<Resolved<VarMethod>> withModel =
                methods.stream().filter(method -> method.plugin().usesModel()).toList();
        List<Candidate> grid = new ArrayList<>();
        for (Model model : models) {
            withModel.forEach(method -> grid.add(
                    new Candidate(model, method, label(model) + (isDefault(method) ? "" : ", " + method.label()))));
        }
        methods.stream()
                .filter(method -> !method.plugin().usesModel())
                .forEach(method -> grid.add(new Candidate(null, method, method.label())));
        return grid;
    }

    private List<Model> product(List<String> means, List<String> volatilities, List<String> distributions) {
        List<Model> models = new ArrayList<>();
        for (Resolved<MeanModel> mean : resolve(MeanModel.class, means)) {
            for (Resolved<VolatilityModel> volatility : resolve(VolatilityModel.class, volatilities)) {
                for (Resolved<Distribution> distribution : resolve(Distribution.class, distributions)) {
                    requireOneValue(volatility);
                    models.add(new Model(
                            mean,
                            volatility,
                            distribution,
                            extensions.spec(mean.plugin(), volatility, distribution.plugin(), fixed),
                            null,
                            null));
                }
            }
        }
        return models;
    }

    private <T extends Plugin> List<Resolved<T>> resolve(Class<T> spi, List<String> names) {
        return (names.isEmpty() ? List.of(defaultOf(Kind.of(spi))) : names)
                .stream()
                        .map(String::strip)
                        .distinct()
                        .map(name -> lease.resolve(spi, name))
                        .toList();
    }

    private String defaultOf(Kind kind) {
        return settings.get("default." + kind.word());
    }

    private boolean isDefault(Resolved<?> plugin) {
        return plugin.label().equals(defaultOf(plugin.provider().kind()));
    }

    private String label(Model model) {
        return model.volatility().label() + " " + model.distribution().label()
                + (isDefault(model.mean()) ? "" : ", " + model.mean().label() + " mean");
    }

    /** A fixed value applies wherever its parameter exists, and must exist somewhere. */
    public List<Candidate> checked(List<Candidate> grid) {
        Set<String> known = new LinkedHashSet<>();
        grid.stream()
                .map(Candidate::model)
                .filter(Objects::nonNull)
                .forEach(model -> model.spec().parameters().forEach(parameter -> known.add(parameter.name())));
        for (String name : fixed.keySet()) {
            if (!known.contains(name)) {
                throw Suggestions.unknown("--fix parameter", name, known);
            }
        }
        return grid;
    }

    /** A held parameter takes its value from the model's arguments, which {@code --fix} would silently override. */
    private void requireOneValue(Resolved<VolatilityModel> model) {
        for (Parameter parameter : model.plugin().parameters()) {
            if (parameter.isHeld()
                    && model.label().contains(":")
                    && fixed.getOrDefault(parameter.name(), parameter.start()) != parameter.start()) {
                throw new InputException(model.label() + " sets " + parameter.name() + " to " + parameter.start()
                        + ", and --fix to another value. Give it once.");
            }
        }
    }
}
