package org.quantail.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Felix with the installation's features. */
public final class Container {
    private static final long STOP_MILLIS = 3000;

    private final Framework framework;

    private Container(Framework framework) {
        this.framework = framework;
    }

    /** Starts Felix. It stops, and its cache is removed, when the process ends. */
    public static Container start(Installation installation) throws LaunchException {
        Path storage = createStorage();
        Map<String, String> properties = new HashMap<>();
        installation.settings().forEach((key, value) -> properties.put("quantail." + key, value));
        properties.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        properties.put("felix.service.urlhandlers", "false");
        properties.put("felix.resolver.parallelism", "1");
        properties.put("felix.cache.locking", "false");
        // A component's failure is reported by whoever asked for it. These would add its stack trace to the console.
        properties.put("felix.log.level", "0");
        properties.put("ds.log.enabled", "false");
        properties.put("quantail.home", installation.home().toString());
        properties.put("quantail.conf", installation.conf().toString());
        List<FeatureFiles.Family> features = FeatureFiles.read(installation);
        describe(features, properties);
        List<FeatureFiles.Member> selected = features.stream()
                .filter(feature -> feature.selected() && feature.commands().isEmpty())
                .flatMap(feature -> feature.members().stream())
                .distinct()
                .toList();
        properties.put(
                "quantail.dormant",
                selected.stream()
                        .filter(member -> !member.offers().isEmpty())
                        .map(member -> String.join(" ", member.location(), member.version(), member.offers()))
                        .collect(Collectors.joining("\n")));
        Framework framework = new FrameworkFactory().newFramework(properties);
        AtomicBoolean deployed = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(framework, storage, deployed), "quantail-stop"));
        try {
            framework.start();
        } catch (BundleException e) {
            throw LaunchException.failed("Felix did not start", e);
        }
        install(
                framework.getBundleContext(),
                selected.stream().filter(member -> member.offers().isEmpty()).toList());
        framework.getBundleContext().addBundleListener((SynchronousBundleListener) event -> {
            if (event.getType() == BundleEvent.UNINSTALLED
                    || (event.getBundle().getBundleId() > 0
                            && !event.getBundle().getLocation().startsWith("reference:"))) {
                deployed.set(true);
            }
        });
        Callable<Map<String, String>> reread =
                () -> Installation.at(installation.home(), installation.conf()).settings();
        framework
                .getBundleContext()
                .registerService(
                        Callable.class.getName(),
                        reread,
                        FrameworkUtil.asDictionary(Map.of("quantail.settings", true)));
        return new Container(framework);
    }

    /** Tells the bundles what features there are, as text, so that they need no class of the launcher. */
    private static void describe(List<FeatureFiles.Family> features, Map<String, String> properties) {
        StringJoiner names = new StringJoiner("\n");
        StringJoiner selected = new StringJoiner("\n");
        for (FeatureFiles.Family feature : features) {
            names.add(feature.name());
            if (feature.selected()) {
                selected.add(feature.name());
            }
            StringJoiner bundles = new StringJoiner("\n");
            StringJoiner unstarted = new StringJoiner("\n");
            for (FeatureFiles.Member member : feature.members()) {
                bundles.add(member.location());
                if (!member.start()) {
                    unstarted.add(member.location());
                }
            }
            String prefix = "quantail.feature." + feature.name();
            properties.put(prefix + ".description", feature.description());
            properties.put(prefix + ".bundles", bundles.toString());
            properties.put(prefix + ".unstarted", unstarted.toString());
            properties.put(prefix + ".commands", String.join("\n", feature.commands()));
        }
        properties.put("quantail.features", names.toString());
        properties.put("quantail.features.selected", selected.toString());
    }

    /** Two processes corrupt a bundle cache that they share, so each has its own. */
    private static Path createStorage() throws LaunchException {
        try {
            return Files.createTempDirectory("quantail-");
        } catch (IOException e) {
            throw LaunchException.failed(
                    "a temporary folder is needed. Set TMPDIR to one that can be written to. This one failed", e);
        }
    }

    private static void install(BundleContext context, List<FeatureFiles.Member> members) throws LaunchException {
        List<Bundle> toStart = new ArrayList<>();
        for (FeatureFiles.Member member : members) {
            try {
                Bundle bundle = context.installBundle(member.location());
                if (member.start()) {
                    toStart.add(bundle);
                }
            } catch (BundleException e) {
                throw LaunchException.failed(member.jar() + " cannot be installed", e);
            }
        }
        // One pass of the resolver is much faster than one for each bundle. A bundle that fails says why when it
        // starts.
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : toStart) {
            try {
                bundle.start();
            } catch (BundleException e) {
                throw LaunchException.failed("bundle " + bundle.getSymbolicName() + " did not start", e);
            }
        }
    }

    /** Returns the system bundle's context, for a program that embeds Quantail. */
    public BundleContext context() {
        return framework.getBundleContext();
    }

    int run(List<String> arguments) throws LaunchException {
        BundleContext context = framework.getBundleContext();
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(ToIntFunction.class.getName(), "(quantail.main=true)");
            if (found == null) {
                throw LaunchException.failed("no bundle offers the commands. Is features/core.json missing?", null);
            }
            @SuppressWarnings("unchecked")
            ToIntFunction<List<String>> main = (ToIntFunction<List<String>>) context.getService(found[0]);
            return main.applyAsInt(arguments);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void stop(Framework framework, Path storage, AtomicBoolean deployed) {
        try {
            // Built-in bundles hold nothing that outlives the process. A deployed one may, and its jar is open in the
            // cache.
            if (deployed.get()) {
                framework.stop();
                framework.waitForStop(STOP_MILLIS);
            }
            try (Stream<Path> files = Files.walk(storage)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        } catch (BundleException | IOException | UncheckedIOException | InterruptedException e) {
            System.err.println("warning: the temporary folder " + storage + " was left behind: " + e);
        }
    }
}
