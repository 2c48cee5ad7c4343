package org.quantail.shell;

import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/** Gogo's file commands, with a failure told apart from a grep that finds nothing, so that it can stop a script. Gogo calls it by reflection. */
public final class StrictPosix extends Posix {
    private static final String COUNT = "--count|-[inqsvwx]*c[inqsvwx]*";

    StrictPosix(CommandProcessor processor) {
        super(processor);
    }

    @Override
    protected @Nullable Object run(CommandSession session, Process process, String[] arguments) throws Exception {
        try {
            if (arguments[0].equals("grep") && Arrays.stream(arguments).anyMatch(word -> word.matches(COUNT))) {
                return count(session, process, arguments);
            }
            return super.run(session, process, session.get(Shell.VAR_TERMINAL) == null ? plain(arguments) : arguments);
        } catch (HelpException e) {
            throw e;
        } catch (Exception e) {
            // Posix prints this, and sets the exit status that Session takes for a failure.
            String name = arguments[0] + ": ";
            String cause = (e instanceof NoSuchFileException ? "no such file: " : "") + e.getMessage();
            throw new IllegalArgumentException("error: " + (cause.startsWith(name) ? cause : name + cause), e);
        }
    }

    /** Gogo's own count is always 0. */
    private @Nullable Object count(CommandSession session, Process process, String[] arguments) throws Exception {
        LineCounter counter = new LineCounter(process);
        String[] uncounted = Arrays.stream(arguments)
                .filter(word -> !word.equals("-c") && !word.equals("--count"))
                .map(word -> word.matches(COUNT) ? word.replace("c", "") : word)
                .toArray(String[]::new);
        Object result = super.run(session, counter, uncounted);
        process.out().println(counter.lines());
        return result;
    }

    /** Gogo takes any output that is not piped for a terminal: it writes colours, and ls fails on asking for a width. */
    private static String[] plain(String[] arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        if (words.get(0).equals("ls") && words.stream().noneMatch(word -> word.matches("-\\w*[lm]\\w*"))) {
            words.add(1, "-1");
        }
        if (words.get(0).equals("ls") || words.get(0).equals("grep")) {
            words.add(1, "--color=never");
        }
        return words.toArray(String[]::new);
    }
}
