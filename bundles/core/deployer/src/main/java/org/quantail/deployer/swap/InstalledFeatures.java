package org.quantail.deployer.swap;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.quantail.api.InputException;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Suggestions;
import org.quantail.deployer.Deployments.Feature;
import org.quantail.support.files.AtomicFiles;
import org.quantail.support.files.FileErrors;
import org.quantail.support.platform.FeatureSwitch;
import org.quantail.support.platform.Settings;

/** The features that the launcher found, turned on and off in this process and in {@code conf/features.properties}. */
record InstalledFeatures(BundleContext context, Catalog catalog, Settings settings, FeatureSwitch launched) {
    private static final String CORE = "core";

    List<Feature> list() {
        catalog.loadAll();
        return launched.names().stream()
                .map(name -> new Feature(
                        name,
                        isInstalled(name),
                        launched.locations(name).size(),
                        settings.find("feature." + name + ".description").orElse("")))
                .toList();
    }

    /** Returns a warning if the change could not be stored. */
    Optional<String> change(String name, boolean on) {
        if (!launched.names().contains(name)) {
            throw Suggestions.unknown("feature", name, launched.names());
        }
        catalog.loadAll();
        try {
            if (on) {
                install(name);
            } else {
                remove(name);
            }
            save(name, on);
            return Optional.empty();
        } catch (BundleException e) {
            throw new InputException("the feature " + name + " cannot be changed: " + e.getMessage(), e);
        } catch (IOException e) {
            return Optional.of("the change ends with this process, because " + selection() + " cannot be written: "
                    + FileErrors.explain(selection(), e));
        }
    }

    /** Such a feature's bundles are installed when a command is first used, and stay so that it can finish. */
    private boolean offersCommands(String name) {
        return !launched.commands(name).isEmpty();
    }

    /** A removed feature's bundles are stopped at once, and uninstalled when running work has ended. */
    private boolean isInstalled(String name) {
        if (offersCommands(name)) {
            return launched.isSelected(name);
        }
        return name.equals(CORE)
                || (bundles(name).size() == launched.locations(name).size()
                        && bundles(name).stream().anyMatch(bundle -> bundle.getState() == Bundle.ACTIVE));
    }

    private List<Bundle> bundles(String name) {
        return launched.locations(name).stream()
                .map(context::getBundle)
                .filter(Objects::nonNull)
                .toList();
    }

    private void install(String name) {
        launched.select(name, true);
        if (!name.equals(CORE) && !offersCommands(name)) {
            launched.start(name);
        }
    }

    private void remove(String name) throws BundleException {
        if (name.equals(CORE)) {
            throw new InputException("the feature core holds the commands themselves, so it cannot be removed.");
        }
        launched.select(name, false);
        for (Bundle bundle : offersCommands(name) ? List.<Bundle>of() : own(name)) {
            bundle.stop();
            Unloading.afterRunsEnd(catalog, List.of(bundle), () -> uninstallIfStopped(bundle));
        }
    }

    private void uninstallIfStopped(Bundle bundle) throws BundleException {
        synchronized (launched) {
            if (bundle.getState() != Bundle.ACTIVE) {
                bundle.uninstall();
            }
        }
    }

    /** Returns the feature's bundles that no other installed feature has. */
    private List<Bundle> own(String name) {
        List<Bundle> own = new ArrayList<>(name.equals(CORE) ? List.of() : bundles(name));
        launched.names().stream()
                .filter(other -> !other.equals(name) && isInstalled(other))
                .forEach(other -> own.removeAll(bundles(other)));
        return own;
    }

    private Path selection() {
        return Path.of(settings.get("conf")).resolve("features.properties");
    }

    /** Changes one line of the selection, and keeps the user's other lines and comments. */
    private void save(String name, boolean installed) throws IOException {
        List<String> lines =
                new ArrayList<>(Files.exists(selection()) ? Files.readAllLines(selection()) : List.of("format = 1"));
        lines.removeIf(line -> line.matches("\\s*" + Pattern.quote(name) + "[\\s=:].*"));
        lines.add(name + " = " + (installed ? "on" : "off"));
        AtomicFiles.write(selection(), (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
