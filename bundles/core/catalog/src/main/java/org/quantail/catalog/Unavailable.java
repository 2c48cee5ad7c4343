package org.quantail.catalog;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import org.quantail.api.Plugin;

/** A plugin has its id, but cannot be had. The message says why, to its user. */
public final class Unavailable extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    /** Creates the failure. The reason is a sentence. */
    public Unavailable(Provider plugin, String reason) {
        super("the " + plugin.kind().word() + " " + plugin.id() + " cannot be used: " + reason);
    }

    /** Returns a plugin that can be planned with, and that throws this when it is asked for any result. */
    <T extends Plugin> T standIn(Class<T> spi) {
        InvocationHandler handler = (proxy, method, arguments) -> switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            case "toString", "summary" -> "Not in use";
            case "parameters" -> List.of();
            case "usesModel" -> true;
            case "minimumHistory" -> InvocationHandler.invokeDefault(proxy, method, arguments);
            default -> {
                // What takes no argument describes a plugin, and is no result.
                if (method.isDefault() && method.getParameterCount() == 0) {
                    yield InvocationHandler.invokeDefault(proxy, method, arguments);
                }
                throw this;
            }
        };
        return spi.cast(Proxy.newProxyInstance(spi.getClassLoader(), new Class<?>[] {spi}, handler));
    }
}
