package org.quantail.commands.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;

/** What the launcher calls. The service's type is the JDK's own, so the launcher shares no class with any bundle. */
@Component(property = "quantail.main=true")
public final class ProcessMain implements ToIntFunction<List<String>> {
    private final Commands commands;

    /** Creates the entry point. */
    @Activate
    public ProcessMain(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        // Gogo has replaced System.out and its kin with streams that lead back to Gogo.
        Console console = new Console(
                new FileInputStream(FileDescriptor.in),
                new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                Path.of("").toAbsolutePath(),
                Boolean.getBoolean("quantail.terminal"));
        return commands.execute(arguments, console).exitCode();
    }
}
