package org.quantail.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.Converter;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Report;
import org.quantail.shell.remote.Shells;
import org.quantail.shell.rows.Rows;

/** A session that shows each statement's value, as a script does not. */
record Dialogue(Session session) implements Shells.Conversation {
    @Override
    public int execute(String text) {
        return answer(text).exitCode();
    }

    Session.Ending answer(String text) {
        return session.run(text, this::show);
    }

    /** A command has already printed its report. */
    private void show(Object result) {
        boolean printed = result instanceof Report
                || (!(result instanceof Rows)
                        && result instanceof List<?> list
                        && list.stream().allMatch(item -> item == null || item instanceof Report));
        if (!printed) {
            session.console().out().println(session.gogo().format(result, Converter.INSPECT));
        }
    }

    @Override
    public int read(InputStream statements) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(statements, StandardCharsets.UTF_8));
        int exitCode = ExitCode.DONE;
        for (String text = statement(lines); text != null; text = statement(lines)) {
            Session.Ending ending = answer(text);
            exitCode = ending.exitCode() == ExitCode.DONE ? exitCode : ending.exitCode();
            if (ending.exitRequested()) {
                break;
            }
        }
        return exitCode;
    }

    /** Reads on while a brace or a quote is open. */
    private static @Nullable String statement(BufferedReader lines) throws IOException {
        String text = lines.readLine();
        while (text != null && isUnfinished(text)) {
            String more = lines.readLine();
            if (more == null) {
                break;
            }
            text += "\n" + more;
        }
        return text;
    }

    private static boolean isUnfinished(String text) {
        try {
            new Parser(text).program();
            return false;
        } catch (SyntaxError e) {
            return e instanceof EOFError;
        }
    }

    @Override
    public int converse(Terminal terminal) {
        return TerminalShell.converse(terminal, this);
    }

    @Override
    public void close() {
        session.close();
    }
}
