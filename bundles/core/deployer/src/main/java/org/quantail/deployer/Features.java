package org.quantail.deployer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.quantail.api.InputException;
import org.quantail.catalog.Catalog;
import org.quantail.support.files.AtomicFiles;
import org.quantail.support.platform.FeatureSwitch;
import org.quantail.support.platform.Settings;

/** The features that the launcher found, turned on and off in this process and in {@code conf/features.properties}. */
record Features(BundleContext context, Catalog catalog, Settings settings, FeatureSwitch launched) {
    private static final String CORE = "core";

    List<String> names() {
        return launched.names();
    }

    String description(String name) {
        return settings.find("feature." + name + ".description").orElse("");
    }

    List<String> locations(String name) {
        return launched.locations(name);
    }

    /** Such a feature's bundles are installed when a command is first used, and stay so that it can finish. */
    private boolean offersCommands(String name) {
        return !launched.commands(name).isEmpty();
    }

    /** A removed feature's bundles are stopped at once, and uninstalled when running work has ended. */
    boolean isInstalled(String name) {
        if (offersCommands(name)) {
            return launched.isSelected(name);
        }
        return name.equals(CORE)
                || (bundles(name).size() == locations(name).size()
                        && bundles(name).stream().anyMatch(bundle -> bundle.getState() == Bundle.ACTIVE));
    }

    private List<Bundle> bundles(String name) {
        return locations(name).stream()
                .map(context::getBundle)
                .filter(Objects::nonNull)
                .toList();
    }

    void install(String name) {
        launched.select(name, true);
        if (!name.equals(CORE) && !offersCommands(name)) {
            launched.start(name);
        }
    }

    void remove(String name) throws BundleException {
        if (name.equals(CORE)) {
            throw new InputException("the feature core holds the commands themselves, so it cannot be removed.");
        }
        launched.select(name, false);
        for (Bundle bundle : offersCommands(name) ? List.<Bundle>of() : own(name)) {
            bundle.stop();
            Unloading.afterRunsEnd(catalog, () -> uninstallIfStopped(bundle));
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
        names().stream()
                .filter(other -> !other.equals(name) && isInstalled(other))
                .forEach(other -> own.removeAll(bundles(other)));
        return own;
    }

    Path selection() {
        return Path.of(settings.get("conf")).resolve("features.properties");
    }

    /** Changes one line of the selection, and keeps the user's other lines and comments. */
    void save(String name, boolean installed) throws IOException {
        List<String> lines =
                new ArrayList<>(Files.exists(selection()) ? Files.readAllLines(selection()) : List.of("format = 1"));
        lines.removeIf(line -> line.matches("\\s*" + Pattern.quote(name) + "[\\s=:].*"));
        lines.add(name + " = " + (installed ? "on" : "off"));
        AtomicFiles.write(selection(), (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
