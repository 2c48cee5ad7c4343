package org.quantail.commands.runs;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.quantail.commands.Console;

/** Consoles for a command that another one runs. */
public final class Consoles {
    private Consoles() {}

    /** Returns a console that shows progress, warnings and errors where another does, and prints no results. */
    public static Console withoutResults(Console outer, InputStream in, Path directory) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        return new Console(in, nowhere, outer.err(), directory, outer.showsProgress());
    }
}
