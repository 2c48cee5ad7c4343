package org.quantail.deployer.swap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Felix does not enforce {@code x-internal}, and a jar that ignores the mark works until an upgrade. */
final class InternalImports {
    private InternalImports() {}

    /** Returns a warning if a started bundle takes classes from packages that Quantail does not promise. */
    static Optional<String> warning(Bundle bundle) {
        List<String> packages = Stream.ofNullable(bundle.adapt(BundleWiring.class))
                .flatMap(wiring -> wiring.getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE).stream())
                .map(BundleWire::getCapability)
                .filter(export -> !Isolation.isDeployed(export.getRevision().getBundle())
                        && "true".equals(export.getDirectives().get("x-internal")))
                .map(export -> String.valueOf(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE)))
                .sorted()
                .toList();
        return packages.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        bundle.getSymbolicName() + " imports Quantail's internal " + String.join(" and ", packages)
                                + ", so it may stop working after an upgrade. Use only org.quantail.api and org.quantail.toolkit.");
    }
}
