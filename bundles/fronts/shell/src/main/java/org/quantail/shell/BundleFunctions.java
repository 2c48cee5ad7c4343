package org.quantail.shell;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.quantail.api.InputException;

/** {@code start} and {@code stop} by symbolic name or id. Felix's own start takes no name, and neither fails a script. */
record BundleFunctions(BundleContext context) {
    @Nullable
    Object start(List<Object> names) throws BundleException {
        for (Bundle bundle : find(names)) {
            bundle.start();
        }
        return null;
    }

    @Nullable
    Object stop(List<Object> names) throws BundleException {
        for (Bundle bundle : find(names)) {
            bundle.stop();
        }
        return null;
    }

    private List<Bundle> find(List<Object> names) {
        if (names.isEmpty()) {
            throw new InputException("name a bundle. The commands components and lb list them.");
        }
        return names.stream()
                .map(name -> name instanceof Bundle bundle ? bundle : find(String.valueOf(name)))
                .toList();
    }

    private Bundle find(String name) {
        List<Bundle> found = Arrays.stream(context.getBundles())
                .filter(bundle ->
                        name.equals(bundle.getSymbolicName()) || name.equals(String.valueOf(bundle.getBundleId())))
                .toList();
        if (found.size() != 1) {
            throw new InputException((found.isEmpty() ? "no bundle is" : "several bundles are") + " named '" + name
                    + "'. Give a symbolic name or an id from lb -s.");
        }
        return found.get(0);
    }
}
