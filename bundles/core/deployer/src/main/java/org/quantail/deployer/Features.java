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
import org.quantail.commands.AtomicFiles;
import org.quantail.commands.Settings;

/** The features that the launcher found, turned on and off in this process and in {@code conf/features.properties}. */
record Features(BundleContext context, Catalog catalog, Settings settings) {
    private static final String CORE = "core";

    List<String> names() {
        return words("features");
    }

    String description(String name) {
        return settings.find("feature." + name + ".description").orElse("");
    }

    List<String> locations(String name) {
        return words("feature." + name + ".bundles");
    }

    private List<String> words(String key) {
        return settings.find(key).map(text -> List.of(text.split("\n", -1))).orElse(List.of());
    }

    /** A removed feature's bundles are stopped at once, and uninstalled when running work has ended. */
    boolean isInstalled(String name) {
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

    synchronized void install(String name) throws BundleException {
        for (String location : name.equals(CORE) ? List.<String>of() : locations(name)) {
            context.installBundle(location);
        }
        for (Bundle bundle : own(name)) {
            bundle.start();
        }
    }

    synchronized void remove(String name) throws BundleException {
        if (name.equals(CORE)) {
            throw new InputException("the feature core holds the commands themselves, so it cannot be removed.");
        }
        for (Bundle bundle : own(name)) {
            bundle.stop();
            Unloading.afterRunsEnd(catalog, () -> uninstallIfStopped(bundle));
        }
    }

    private synchronized void uninstallIfStopped(Bundle bundle) throws BundleException {
        if (bundle.getState() != Bundle.ACTIVE) {
            bundle.uninstall();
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
