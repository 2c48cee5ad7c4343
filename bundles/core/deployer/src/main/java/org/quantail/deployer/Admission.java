package org.quantail.deployer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.quantail.api.Plugin;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.tck.checks.Check;
import org.quantail.tck.checks.Contracts;

/** Runs the contract of every plugin in a bundle that has been started but that no run can see yet. */
record Admission(Catalog catalog, ServiceComponentRuntime components) {
    static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]*");
    static final String ID_RULE = "lower-case letters, digits and hyphens, starting with a letter";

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
            if (!ID.matcher(provider.id()).matches() || !seen.add(provider.kind() + provider.id())) {
                throw new Refusal("the id '" + provider.id() + "' must be used once, and be " + ID_RULE + ".");
            }
            try {
                plugins.add(offer.instance().get());
            } catch (IllegalStateException e) {
                requireHealthyComponents(bundle);
                throw e;
            }
        }
        requireHealthyComponents(bundle);
        boolean library = bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null
                && components.getComponentDescriptionDTOs(bundle).isEmpty();
        if (plugins.isEmpty() && !library) {
            throw new Refusal(
                    "it offers no plugin, and is no library. A plugin is a class with @Component and @PluginId that implements an SPI.");
        }
        return plugins;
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
