package org.quantail.api.service;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;

/**
 * An installation of Quantail, running inside an ordinary Java program. It has the installation's settings and deployed
 * plugins, and follows later deployments.
 *
 * <pre>{@code
 * try (Quantail quantail = Quantail.start(home)) {
 *     BacktestResult result = quantail.risk().backtest(BacktestRequest.of(Data.file(path)).models("gjr", "egarch"));
 *     System.out.println(result.text());
 * }
 * }</pre>
 *
 * <p>The program needs only that installation's {@code sdk/quantail-api.jar}. All else is loaded apart, so none of
 * Quantail's libraries meets the program's own. Start one, and share it among threads.
 */
public final class Quantail implements AutoCloseable {

    private final Closeable running;
    private final RiskService risk;

    private Quantail(Object running) {
        this.running = (Closeable) running;
        this.risk = (RiskService) ((Supplier<?>) running).get();
    }

    /**
     * Starts the installation in a folder. Its settings are in {@code conf}, or where {@code QUANTAIL_CONF} says.
     *
     * @throws InputException if there is none, its settings are wrong, or it is of another release than this class
     */
    public static Quantail start(Path home) {
        try {
            URLClassLoader loader = new URLClassLoader("quantail", libraries(home), new ApiOnly());
            try {
                return new Quantail(loader.loadClass("org.quantail.launcher.Embedding")
                        .getConstructor(Path.class)
                        .newInstance(home));
            } catch (InvocationTargetException e) {
                loader.close();
                Throwable cause = Objects.requireNonNull(e.getCause());
                throw cause instanceof RuntimeException failure
                        ? failure
                        : new InputException(Objects.toString(cause.getMessage()), cause);
            } catch (ReflectiveOperationException e) {
                loader.close();
                throw new InputException(home + " is of a release that a program cannot start. Use a later one.", e);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(home + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static URL[] libraries(Path home) throws IOException {
        if (!Files.isRegularFile(home.resolve("lib/defaults.properties"))) {
            throw new InputException(
                    home + " is not an installation of Quantail. Name the folder that holds bin, conf and lib.");
        }
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(home.resolve("lib"), "*.jar")) {
            for (Path jar : files) {
                jars.add(jar.toUri().toURL());
            }
        }
        return jars.toArray(URL[]::new);
    }

    /** Returns the service. */
    public RiskService risk() {
        return risk;
    }

    /** Waits for the calls that are under way, then stops. Its classes stay loaded, so that results stay readable. */
    @Override
    public void close() {
        try {
            running.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Shows the installation Java's own classes and the program's copy of the API, and nothing else of the program's. */
    private static final class ApiOnly extends ClassLoader {
        private static final ClassLoader PROGRAM = Quantail.class.getClassLoader();

        ApiOnly() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return name.startsWith("org.quantail.api.") ? PROGRAM.loadClass(name) : super.findClass(name);
        }

        @Override
        protected @Nullable URL findResource(String name) {
            return name.startsWith("org/quantail/api/") ? PROGRAM.getResource(name) : null;
        }
    }
}
