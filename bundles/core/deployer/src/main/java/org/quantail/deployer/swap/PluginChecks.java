package org.quantail.deployer.swap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.quantail.api.Plugin;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.deployer.PluginIds;
import org.quantail.tck.checks.Check;
import org.quantail.tck.checks.Contracts;

/** Runs the contract of every plugin in a bundle that has been started but that no run can see yet. */
record PluginChecks(Catalog catalog, ServiceComponentRuntime components) {
    /** Hears each check's outcome. It throws the refusal to end the checks, or keeps it to see the rest. */
    interface Listener {
        void checked(Provider plugin, String check, @Nullable Refusal failure) throws Refusal;
    }

    void check(Bundle bundle, Deadline deadline, Listener listener) throws Refusal {
        try (Lease lease = catalog.inspect(bundle)) {
            List<Plugin> plugins = deadline.call(bundle, "it failed to start", () -> activate(bundle, lease));
            for (int i = 0; i < plugins.size(); i++) {
                Provider provider = lease.offers().get(i).provider();
                Plugin plugin = plugins.get(i);
                String subject = "the " + provider.kind().word() + " " + provider.id();
                for (Check check : deadline.call(
                        bundle, subject + " cannot be configured with its defaults", () -> Contracts.of(plugin, ""))) {
                    Refusal failure = null;
                    try {
                        deadline.call(
                                bundle,
                                subject + " fails the check \"" + check.name() + "\"",
                                Executors.callable(check.body(), check));
                    } catch (Refusal e) {
                        failure = e;
                    }
                    listener.checked(provider, check.name(), failure);
                    if (failure != null && deadline.hasPassed()) {
                        return;
                    }
                }
            }
        }
    }

    private List<Plugin> activate(Bundle bundle, Lease lease) throws Refusal {
        List<Plugin> plugins = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Lease.Offer offer : lease.offers()) {
            Provider provider = offer.provider();
            if (!PluginIds.isValid(provider.id()) || !seen.add(provider.kind() + provider.id())) {
                throw new Refusal("the id '" + provider.id() + "' must be used once, and be " + PluginIds.RULE + ".");
            }
            try {
                plugins.add(offer.instance().get());
            } catch (IllegalStateException e) {
                requireHealthyComponents(bundle);
                throw e;
            }
        }
        requireHealthyComponents(bundle);
        if (plugins.isEmpty() && !isLibrary(bundle) && !isProgram(bundle)) {
            throw new Refusal(
                    "it offers no plugin, and is no library. A plugin is a class with @Component and @PluginId that implements an SPI.");
        }
        return plugins;
    }

    boolean isLibrary(Bundle bundle) {
        return bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null
                && components.getComponentDescriptionDTOs(bundle).isEmpty();
    }

    /** Tells whether a bundle has components, none of which was meant for a plugin: that has an id, or an SPI. */
    private boolean isProgram(Bundle bundle) {
        Collection<ComponentDescriptionDTO> descriptions = components.getComponentDescriptionDTOs(bundle);
        return !descriptions.isEmpty()
                && descriptions.stream()
                        .noneMatch(description -> description.properties.containsKey("plugin.id")
                                || Arrays.stream(description.serviceInterfaces).anyMatch(PluginChecks::isSpi));
    }

    private static boolean isSpi(String interfaceName) {
        return Arrays.stream(Kind.values()).anyMatch(kind -> kind.isOfferedAs(interfaceName));
    }

    private void requireHealthyComponents(Bundle bundle) throws Refusal {
        for (ComponentDescriptionDTO description : components.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO component : components.getComponentConfigurationDTOs(description)) {
                if (component.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
                    throw new Refusal("its component " + description.name + " threw on activation: "
                            + rootCause(component.failure) + ".");
                }
                if (component.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
                    throw new Refusal(
                            "its component " + description.name + " needs the service "
                                    + component.unsatisfiedReferences[0].name + ", which nothing offers.",
                            null,
                            true);
                }
            }
        }
    }

    /** Declarative Services keeps only the printed stack trace. */
    private static String rootCause(String trace) {
        return trace.lines()
                .filter(line -> line.startsWith("Caused by: "))
                .reduce((first, second) -> second)
                .orElse(trace.lines().findFirst().orElse(""))
                .replace("Caused by: ", "");
    }
}
