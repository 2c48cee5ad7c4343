package org.quantail.deployer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.quantail.api.InputException;
import org.quantail.catalog.Suggestions;
import org.quantail.commands.Command;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.TextTable;
import org.quantail.support.files.FileErrors;
import org.quantail.support.platform.FeatureSwitch;
import org.quantail.support.rows.Fields;
import picocli.CommandLine;

/** Lists, installs and removes features. */
@CommandLine.Command(
        name = "features",
        description = {
            "List, install or remove features: families of plugins, and services.",
            "A change applies at once, and is kept in conf/features.properties."
        },
        footer = {"  quantail features", "  quantail features remove methods", "  quantail features install methods"})
final class FeaturesCommand implements Command {
    enum Action {
        LIST,
        INSTALL,
        REMOVE
    }

    private final Function<FeatureSwitch, Features> source;

    @CommandLine.Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "ACTION",
            description = "list (the default), install or remove.")
    private Action action = Action.LIST;

    @CommandLine.Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "The feature to install or remove.")
    private @Nullable String name;

    @CommandLine.Mixin
    OutputOptions output;

    FeaturesCommand(Function<FeatureSwitch, Features> source) {
        this.source = source;
    }

    @Override
    public Report run(Invocation invocation) {
        invocation.loadAllBundles();
        Features features = source.apply(invocation.features());
        if ((action == Action.LIST) != (name == null)) {
            throw new InputException(
                    "install and remove take a feature's name, and list takes none.\nThe features are: "
                            + String.join(", ", features.names()) + ".");
        }
        List<String> warnings = name == null ? List.of() : change(features, name, action == Action.INSTALL);
        List<Fields> results = new ArrayList<>();
        TextTable table = new TextTable("Feature", "State", "Bundles>", "");
        for (String feature : features.names()) {
            boolean installed = features.isInstalled(feature);
            int size = features.locations(feature).size();
            results.add(new Fields()
                    .put("feature", feature)
                    .put("installed", installed)
                    .put("bundles", size)
                    .put("description", features.description(feature)));
            table.add(feature, installed ? "installed" : "off", String.valueOf(size), features.description(feature));
        }
        return new Report(
                results,
                warnings,
                List.of(),
                table::toString,
                warnings.isEmpty() ? ExitCode.DONE : ExitCode.PARTLY_FAILED);
    }

    private static List<String> change(Features features, String feature, boolean install) {
        if (!features.names().contains(feature)) {
            throw Suggestions.unknown("feature", feature, features.names());
        }
        try {
            if (install) {
                features.install(feature);
            } else {
                features.remove(feature);
            }
            features.save(feature, install);
            return List.of();
        } catch (BundleException e) {
            throw new InputException("the feature " + feature + " cannot be changed: " + e.getMessage(), e);
        } catch (IOException e) {
            return List.of("the change ends with this process, because " + features.selection() + " cannot be written: "
                    + FileErrors.explain(features.selection(), e));
        }
    }
}
