package org.quantail.deployer.swap;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says in plain words why a bundle does not resolve. */
record ResolutionFailure(BundleContext context, Isolation isolation) {
    private static final Pattern FROM = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");
    private static final Pattern BELOW = Pattern.compile("!\\((?:bundle-)?version>=([^)]+)\\)");

    Refusal explain(Bundle bundle, BundleException failure) {
        FrameworkWiring wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        for (BundleRequirement requirement : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            Map<String, String> directives = requirement.getDirectives();
            boolean mandatory =
                    directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                            && directives.getOrDefault("effective", "resolve").equals("resolve");
            if (mandatory
                    && wiring.findProviders(requirement).stream()
                            .map(found -> found.getRevision().getBundle())
                            .noneMatch(provider -> provider.equals(bundle) || isolation.mayProvide(provider, bundle))) {
                return missing(requirement.getNamespace(), directives.getOrDefault("filter", ""), failure);
            }
        }
        return new Refusal(
                "the packages that it imports conflict with one another: "
                        + Objects.toString(failure.getMessage())
                                .lines()
                                .findFirst()
                                .orElse(""),
                failure,
                true);
    }

    private Refusal missing(String namespace, String filter, BundleException failure) {
        String name = group(Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)"), filter)
                .orElse(filter);
        String versions = group(FROM, filter)
                .map(from -> " in version " + from
                        + group(BELOW, filter)
                                .map(below -> " up to but not including " + below)
                                .orElse(" or later"))
                .orElse("");
        if (namespace.equals("osgi.ee")) {
            return new Refusal(
                    "it was built for Java " + group(FROM, filter).orElse("?") + ", and this is Java "
                            + Runtime.version().feature() + ". Build it for Java 17.",
                    failure);
        }
        if (!namespace.equals(BundleRevision.PACKAGE_NAMESPACE)) {
            return new Refusal(
                    "it needs " + name + " (" + namespace + ")" + versions
                            + ", which nothing installed provides. Deploy the bundle that does.",
                    failure,
                    true);
        }
        String installed = installedVersions(name);
        if (name.startsWith("org.quantail.")) {
            return new Refusal(
                    "it was built for another version of Quantail's API: it needs " + name + versions
                            + ", and this release has " + (installed.isEmpty() ? "no such package" : installed)
                            + ". Build it against this release.",
                    failure);
        }
        return new Refusal(
                "it needs the package " + name + versions + ", "
                        + (installed.isEmpty()
                                ? "which no installed bundle exports"
                                : "and only " + installed + " is installed")
                        + ". Deploy the library bundle that has it.",
                failure,
                true);
    }

    private String installedVersions(String packageName) {
        return Arrays.stream(context.getBundles())
                .map(bundle -> bundle.adapt(BundleRevision.class))
                .filter(Objects::nonNull)
                .flatMap(revision -> revision.getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream())
                .map(BundleCapability::getAttributes)
                .filter(export -> packageName.equals(export.get(BundleRevision.PACKAGE_NAMESPACE)))
                .map(export -> String.valueOf(export.get(Constants.VERSION_ATTRIBUTE)))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    private static Optional<String> group(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).findFirst();
    }
}
