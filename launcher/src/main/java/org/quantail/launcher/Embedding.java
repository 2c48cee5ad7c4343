package org.quantail.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * An installation inside another program. {@code Quantail.start} makes one by reflection, and knows only the JDK's
 * interfaces. The API is the program's own copy, which the system bundle exports in place of the API's bundle.
 */
public final class Embedding implements Supplier<Object>, Closeable {
    private static final String SERVICE = "org.quantail.api.service.RiskService";
    private static final String API = "sdk/quantail-api.jar";

    private final Container container;
    private final Object service;
    private int calls;
    private boolean closed;

    /** Starts the installation in a folder. */
    public Embedding(Path home) throws IOException, LaunchException {
        Installation installation = Installation.at(home);
        String exports = exportsOfSameApi(installation.home().resolve(API));
        container = onDaemonThread(() -> Container.embed(installation, exports));
        ServiceReference<?> found = container.context().getServiceReference(SERVICE);
        if (found == null) {
            container.stop();
            throw LaunchException.failed("no bundle offers the risk service. Is features/core.json missing?", null);
        }
        service = counted(container.context().getService(found));
    }

    /** Felix's threads take after the one that starts it, and must not keep the program from ending. */
    private static Container onDaemonThread(Callable<Container> start) throws LaunchException {
        CompletableFuture<Container> started = new CompletableFuture<>();
        Thread thread = new Thread(
                () -> {
                    try {
                        started.complete(start.call());
                    } catch (Exception | LinkageError e) {
                        started.completeExceptionally(e);
                    }
                },
                "quantail-start");
        thread.setDaemon(true);
        // The reader of feature files finds its JSON parser through this.
        thread.setContextClassLoader(Embedding.class.getClassLoader());
        thread.start();
        try {
            return started.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof LaunchException known
                    ? known
                    : LaunchException.failed("Quantail did not start", e.getCause());
        }
    }

    /** The bundles were built against that jar. With another, they would fail at some later call, or ignore an option. */
    private static String exportsOfSameApi(Path jar) throws IOException, LaunchException {
        try (JarFile api = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(api.entries())) {
                if (entry.getName().endsWith(".class") && !isOnClassPath(api, entry)) {
                    throw LaunchException.badSetting(
                            "the program has the API of another build of Quantail. Run it with " + jar
                                    + " on its class path, in place of that.");
                }
            }
            return api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        }
    }

    private static boolean isOnClassPath(JarFile api, JarEntry entry) throws IOException {
        try (InputStream installed = api.getInputStream(entry);
                InputStream own = Embedding.class.getClassLoader().getResourceAsStream(entry.getName())) {
            return own != null && Arrays.equals(installed.readAllBytes(), own.readAllBytes());
        }
    }

    /** Returns the same service, whose calls are counted so that closing can wait for them. */
    private Object counted(Object target) {
        try {
            Class<?> type = Class.forName(SERVICE);
            return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                if (method.getDeclaringClass() == Object.class) {
                    return method.invoke(
                            target,
                            method.getName().equals("equals") && arguments[0] == proxy
                                    ? new Object[] {target}
                                    : arguments);
                }
                Object result = call(target, method, arguments);
                return type.isInstance(result) ? counted(result) : result;
            });
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object call(Object target, Method method, Object[] arguments) throws Throwable {
        begin();
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNull(e.getCause());
        } finally {
            end();
        }
    }

    private synchronized void begin() {
        if (closed) {
            throw new IllegalStateException("This Quantail has been closed");
        }
        calls++;
    }

    private synchronized void end() {
        calls--;
        notifyAll();
    }

    @Override
    public Object get() {
        return service;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        boolean interrupted = false;
        while (calls > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        container.retire();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
