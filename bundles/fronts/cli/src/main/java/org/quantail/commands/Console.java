package org.quantail.commands;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.quantail.support.files.FileErrors;
import org.quantail.support.text.Text;

/**
 * Where a command runs.
 *
 * @param in standard input
 * @param out for results
 * @param err for progress, notes and errors
 * @param directory what relative paths start from
 * @param showsProgress whether {@code err} is a terminal
 */
public record Console(InputStream in, PrintStream out, PrintStream err, Path directory, boolean showsProgress) {
    /** Returns the file that a user named. */
    public Path resolve(String name) {
        return FileErrors.resolve(directory, name);
    }

    /** Prints an error of one or two lines. */
    public void error(String message) {
        err.println(
                "error: " + message.lines().map(Text::printable).collect(Collectors.joining(System.lineSeparator())));
        err.flush();
    }

    /** Prints news that is no result and no warning. */
    public void note(String text) {
        err.println("note: " + Text.printable(text));
        err.flush();
    }
}
