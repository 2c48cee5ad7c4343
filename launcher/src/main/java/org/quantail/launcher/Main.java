package org.quantail.launcher;

import java.nio.file.Path;
import java.util.List;

/** Starts Felix, runs one command in it, and exits with the command's code. */
public final class Main {
    private Main() {}

    /** Runs the command. The system property {@code quantail.home} names the installation. */
    public static void main(String[] arguments) {
        WarmUp.framework();
        int exitCode;
        try {
            Installation installation = Installation.at(Path.of(System.getProperty("quantail.home", ".")));
            exitCode = Container.start(installation, arguments.length > 0 ? arguments[0] : "")
                    .run(List.of(arguments));
        } catch (LaunchException e) {
            System.err.println("error: " + e.getMessage());
            if (List.of(arguments).contains("--debug")) {
                e.printStackTrace(System.err);
            }
            exitCode = e.exitCode();
        }
        System.exit(exitCode);
    }
}
