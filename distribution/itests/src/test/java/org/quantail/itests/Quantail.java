package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.quantail.launcher.Container;
import org.quantail.launcher.Installation;
import org.quantail.launcher.LaunchException;

/** The built distribution, started once in this JVM, so that hundreds of commands take seconds. */
final class Quantail {
    private static final Object COMMANDS = start();

    private Quantail() {}

    private static Object start() {
        try {
            BundleContext context =
                    Container.start(Installation.at(Places.HOME)).context();
            return context.getService(context.getAllServiceReferences("org.quantail.commands.Commands", null)[0]);
        } catch (LaunchException | InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs a command line. Each {@code {}} is the next of the values, and SAMPLE is the S&P 500 file. */
    static Output run(String line, Object... values) {
        return runWithInput("", line, values);
    }

    static Output runWithInput(String input, String line, Object... values) {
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
            Class<?> type = COMMANDS.getClass().getClassLoader().loadClass("org.quantail.commands.Console");
            Object console = type.getConstructors()[0].newInstance(
                    new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                    new PrintStream(out, true, StandardCharsets.UTF_8),
                    new PrintStream(err, true, StandardCharsets.UTF_8),
                    Places.HOME,
                    false);
            Object report =
                    COMMANDS.getClass().getMethod("execute", List.class, type).invoke(COMMANDS, words, console);
            return new Output(
                    (int) report.getClass().getMethod("exitCode").invoke(report),
                    out.toString(StandardCharsets.UTF_8),
                    err.toString(StandardCharsets.UTF_8));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static List<JsonNode> results(String line, Object... values) {
        return run(line + " --format json", values).succeeded().results();
    }

    static JsonNode result(String line, Object... values) {
        return results(line, values).get(0);
    }

    /** Returns a number of a result. Jackson's own conversion would read a missing one as 0. */
    static double number(JsonNode result, String pointer) {
        assertThat(result.at(pointer).isNumber())
                .as("%s is a number in %s", pointer, result)
                .isTrue();
        return result.at(pointer).doubleValue();
    }
}
