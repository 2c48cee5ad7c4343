package org.quantail.support.platform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.quantail.api.InputException;
import org.quantail.catalog.Suggestions;

/**
 * Starts the features that the launcher has left uninstalled: those that offer commands, which start when one is first
 * used, and those that are off. The launcher describes them in framework properties.
 */
public final class FeatureSwitch {
    private final BundleContext context;
    private final Set<String> selected = ConcurrentHashMap.newKeySet();
    private final Set<String> startedForCommands = new HashSet<>();

    /** Reads which features are on. */
    public FeatureSwitch(BundleContext context) {
        this.context = context;
        selected.addAll(lines("features.selected"));
    }

    /** Returns every feature's name, be it on or off. */
    public List<String> names() {
        return lines("features");
    }

    /** Returns where a feature's bundles are. */
    public List<String> locations(String feature) {
        return lines("feature." + feature + ".bundles");
    }

    /** Returns the summary of each command that a feature offers, by name. */
    public Map<String, String> commands(String feature) {
        Map<String, String> commands = new LinkedHashMap<>();
        lines("feature." + feature + ".commands").stream()
                .map(line -> line.split(" ", 2))
                .forEach(words -> commands.put(words[0], words[1]));
        return commands;
    }

    /** Tells whether a feature's commands may be used. */
    public boolean isSelected(String feature) {
        return selected.contains(feature);
    }

    /** Offers or withdraws a feature's commands. One that is running goes on. */
    public void select(String feature, boolean on) {
        if (on) {
            selected.add(feature);
        } else {
            selected.remove(feature);
        }
    }

    /** Turns a feature on, in this process only, and starts its bundles. */
    public synchronized void start(String feature) {
        if (!names().contains(feature)) {
            throw Suggestions.unknown("feature", feature, names());
        }
        List<String> unstarted = lines("feature." + feature + ".unstarted");
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (String location : locations(feature)) {
                bundles.add(context.installBundle(location));
            }
            for (Bundle bundle : bundles) {
                if (!unstarted.contains(bundle.getLocation())) {
                    bundle.start();
                }
            }
        } catch (BundleException e) {
            throw new IllegalStateException("the feature " + feature + " did not start: " + e.getMessage(), e);
        }
        selected.add(feature);
    }

    /** Starts the feature that offers a command, if one does. */
    public synchronized void startFor(String command) {
        for (String feature : names()) {
            if (commands(feature).containsKey(command)) {
                if (!isSelected(feature)) {
                    throw new InputException(command + " is in the feature " + feature
                            + ", which is off. Turn it on with: quantail features install " + feature);
                }
                if (!startedForCommands.contains(feature)) {
                    start(feature);
                    startedForCommands.add(feature);
                }
            }
        }
    }

    private List<String> lines(String key) {
        return Objects.toString(context.getProperty("quantail." + key), "")
                .lines()
                .toList();
    }
}
