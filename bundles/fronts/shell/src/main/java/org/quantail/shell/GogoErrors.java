package org.quantail.shell;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;
import org.quantail.catalog.Suggestions;
import org.quantail.commands.Report;

/** Puts what Gogo throws into a user's words. */
final class GogoErrors {
    private GogoErrors() {}

    static String explain(Throwable failure, CommandSession gogo) {
        if (isOutOfMemory(failure)) {
            return Report.OUT_OF_MEMORY;
        }
        if (failure instanceof SyntaxError error) {
            String message = String.valueOf(error.getMessage());
            return (error.line() > 0 ? "line " + error.line() + ", column " + error.column() + ": " : "")
                    + message
                    + (message.endsWith("%") ? "\nFor a percent sign, write \\%." : "");
        }
        if (failure instanceof CommandNotFoundException unknown) {
            return "unknown command '" + unknown.getCommand() + "'. " + advice(unknown.getCommand(), gogo);
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    /** Gogo wraps an error in exceptions that say nothing. */
    static boolean isOutOfMemory(Throwable failure) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }

    private static String advice(String command, CommandSession gogo) {
        return switch (command) {
            case "quantail", "./quantail" -> "In the shell or a script, leave that word out.";
            case "quit" -> "Type exit to leave.";
            default ->
                Suggestions.nearest(command, known(gogo))
                                .map(name -> "Did you mean " + name + "? ")
                                .orElse("") + "Type help for a list.";
        };
    }

    /** Returns the names of the session's commands, without their scopes. */
    private static List<String> known(CommandSession gogo) {
        return gogo.get(CommandSessionImpl.COMMANDS) instanceof Collection<?> scoped
                ? scoped.stream()
                        .map(name -> name.toString().replaceFirst(".*:", ""))
                        .sorted()
                        .toList()
                : List.of();
    }
}
