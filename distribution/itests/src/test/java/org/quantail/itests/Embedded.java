package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.quantail.launcher.Container;
import org.quantail.launcher.Installation;
import org.quantail.launcher.LaunchException;

/** The built distribution, started in this JVM with settings of the test's choice. */
final class Embedded implements AutoCloseable {
    private final BundleContext context;
    private final Object commands;

    Embedded(Path conf) {
        try {
            context = Container.start(Installation.at(Places.HOME, conf)).context();
            commands = context.getService(context.getAllServiceReferences("org.quantail.commands.Commands", null)[0]);
        } catch (LaunchException | InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Writes settings that keep the deploy folder inside a test's own, and returns their folder. */
    static Path conf(Path folder, String... settings) throws IOException {
        Path conf = Files.createDirectories(folder.resolve("conf"));
        Files.writeString(
                conf.resolve("quantail.properties"),
                "deploy.dir = " + Files.createDirectories(folder.resolve("deploy")) + "\n"
                        + String.join("\n", settings));
        return conf;
    }

    /** Waits for something that happens in the background. The limit is only there to end a test that has failed. */
    static void eventually(String what, BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; i < 1200 && !condition.getAsBoolean(); i++) {
            Thread.sleep(50);
        }
        assertThat(condition.getAsBoolean()).as(what).isTrue();
    }

    BundleContext context() {
        return context;
    }

    /** Runs a command line. Each {@code {}} is the next of the values, and SAMPLE is the S&P 500 file. */
    Output run(String line, Object... values) {
        return runWithInput("", line, values);
    }

    Output runWithInput(String input, String line, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        List<String> words = Arrays.stream(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.equals("{}")
                        ? next.next().toString()
                        : word.equals("SAMPLE") ? Places.SAMPLE.toString() : word)
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        // The bundles have class loaders of their own, so their types are reached by reflection.
        try {
            Class<?> type = commands.getClass().getClassLoader().loadClass("org.quantail.commands.Console");
            Object console = type.getConstructors()[0].newInstance(
                    new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                    new PrintStream(out, true, StandardCharsets.UTF_8),
                    new PrintStream(err, true, StandardCharsets.UTF_8),
                    Places.HOME,
                    false);
            Object report =
                    commands.getClass().getMethod("execute", List.class, type).invoke(commands, words, console);
            return new Output(
                    (int) report.getClass().getMethod("exitCode").invoke(report),
                    out.toString(StandardCharsets.UTF_8),
                    err.toString(StandardCharsets.UTF_8));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws BundleException, InterruptedException {
        Framework framework = context.getBundle().adapt(Framework.class);
        framework.stop();
        framework.waitForStop(0);
    }
}
