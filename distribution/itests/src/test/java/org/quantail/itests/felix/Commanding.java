package org.quantail.itests.felix;

import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;
import org.quantail.commands.Report;

/** Runs commands inside Pax Exam's Felix. */
final class Commanding {
    private Commanding() {}

    /** Runs one that must succeed, in the folder that stands in for the installation's. */
    static Report run(Commands commands, BundleContext context, String... words) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Report report = commands.execute(
                List.of(words),
                new Console(
                        InputStream.nullInputStream(),
                        new PrintStream(OutputStream.nullOutputStream()),
                        new PrintStream(errors),
                        Path.of(context.getProperty("quantail.home")),
                        false));
        assertEquals(errors.toString(), 0, report.exitCode());
        return report;
    }
}
