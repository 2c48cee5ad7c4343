package org.quantail.shell;

import java.nio.file.NoSuchFileException;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/** Gogo's file commands, with a failure told apart from a grep that finds nothing, so that it can stop a script. Gogo calls it by reflection. */
public final class StrictPosix extends Posix {
    StrictPosix(CommandProcessor processor) {
        super(processor);
    }

    @Override
    protected @Nullable Object run(CommandSession session, Process process, String[] arguments) throws Exception {
        try {
            return super.run(session, process, arguments);
        } catch (HelpException e) {
            throw e;
        } catch (Exception e) {
            // Posix prints this, and sets the exit status that Session takes for a failure.
            String name = arguments[0] + ": ";
            String cause = (e instanceof NoSuchFileException ? "no such file: " : "") + e.getMessage();
            throw new IllegalArgumentException("error: " + (cause.startsWith(name) ? cause : name + cause), e);
        }
    }
}
