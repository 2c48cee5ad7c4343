package org.quantail.catalog.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Plugin;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;

/** The catalog of plugins in the OSGi service registry. A plugin is activated only when a run asks for it. */
@Component
public final class ServiceCatalog implements Catalog {
    private static final String ID = "plugin.id";

    private final BundleContext context;

    /** Creates the catalog. */
    @Activate
    public ServiceCatalog(BundleContext context) {
        this.context = context;
    }

    @Override
    public Lease lease() {
        List<ServiceReference<?>> taken = new CopyOnWriteArrayList<>();
        List<Lease.Offer> offers = new ArrayList<>();
        for (ServiceReference<?> reference : references()) {
            Bundle bundle = reference.getBundle();
            for (Kind kind : Kind.values()) {
                if (bundle != null && offers(reference, kind.spi())) {
                    Provider provider = new Provider(
                            kind,
                            String.valueOf(reference.getProperty(ID)),
                            bundle.getSymbolicName(),
                            bundle.getVersion().toString());
                    offers.add(new Lease.Offer(provider, () -> take(reference, provider, taken)));
                }
            }
        }
        return new Lease(offers, () -> taken.forEach(context::ungetService));
    }

    private List<ServiceReference<?>> references() {
        try {
            ServiceReference<?>[] found = context.getServiceReferences((String) null, "(" + ID + "=*)");
            return found == null
                    ? List.of()
                    : Arrays.stream(found).sorted(Comparator.reverseOrder()).toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A component is registered under the interfaces that it names, which may extend an SPI rather than be one. */
    private static boolean offers(ServiceReference<?> reference, Class<?> spi) {
        for (String name : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
            try {
                if (name.startsWith("org.quantail.api.")
                        && spi.isAssignableFrom(Class.forName(name, false, Plugin.class.getClassLoader()))) {
                    return true;
                }
            } catch (ClassNotFoundException e) {
                return false;
            }
        }
        return false;
    }

    private Plugin take(ServiceReference<?> reference, Provider provider, List<ServiceReference<?>> taken) {
        if (!(context.getService(reference) instanceof Plugin plugin)) {
            throw new IllegalStateException("the " + provider.kind().word() + " " + provider.id() + " of bundle "
                    + provider.bundle() + " did not start");
        }
        taken.add(reference);
        return plugin;
    }
}
