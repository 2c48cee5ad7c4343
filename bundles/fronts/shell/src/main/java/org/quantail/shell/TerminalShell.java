package org.quantail.shell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.Job;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.quantail.commands.Caller;
import org.quantail.commands.Commands;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;

/** The shell on a terminal, with line editing, history and completion. */
final class TerminalShell {
    private static final String PROMPT = "quantail> ";

    private TerminalShell() {}

    /** Returns the exit code, or nothing if standard input and output are not a terminal. */
    static Optional<Integer> runIfOnTerminal(Gogo gogo, Invocation invocation) throws IOException {
        if (!invocation.caller().equals(Caller.LOCAL) || !onTerminal()) {
            return Optional.empty();
        }
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        // JLine finds its terminal providers through the context class loader.
        thread.setContextClassLoader(Terminal.class.getClassLoader());
        try (Terminal terminal = TerminalBuilder.builder()
                        .name("quantail")
                        .system(true)
                        .dumb(true)
                        .encoding(StandardCharsets.UTF_8)
                        .build();
                Session session = gogo.open(invocation, invocation.console())) {
            return Optional.of(converse(terminal, new Dialogue(session)));
        } finally {
            thread.setContextClassLoader(original);
        }
    }

    static int converse(Terminal terminal, Dialogue dialogue) {
        Session session = dialogue.session();
        session.gogo().put(Shell.VAR_TERMINAL, terminal);
        terminal.handle(Terminal.Signal.INT, signal -> session.gogo().jobs().forEach(Job::interrupt));
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new DefaultParser()
                        .eofOnUnclosedQuote(true)
                        .eofOnUnclosedBracket(DefaultParser.Bracket.CURLY, DefaultParser.Bracket.ROUND))
                .completer((unused, line, candidates) -> complete(
                                session, session.commands(), line.words().subList(0, line.wordIndex() + 1))
                        .forEach(word ->
                                candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("/")))))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
                .build();
        session.console().out().println("Quantail. Type help for commands, Tab to complete, exit to leave.");
        while (true) {
            try {
                Session.Ending ending = dialogue.answer(reader.readLine(PROMPT));
                if (ending.exitRequested()) {
                    return ending.exitCode();
                }
            } catch (UserInterruptException e) {
                // Ctrl-C at the prompt only drops the line.
                terminal.flush();
            } catch (EndOfFileException e) {
                return ExitCode.DONE;
            }
        }
    }

    private static List<String> complete(Session session, Commands commands, List<String> words) {
        if (words.size() == 1) {
            return Shell.getCommands(session.gogo()).stream()
                    .map(name -> words.get(0).contains(":") ? name : name.substring(name.indexOf(':') + 1))
                    .distinct()
                    .toList();
        }
        List<String> plain = new ArrayList<>(words);
        plain.set(0, words.get(0).replaceFirst("^risk:", ""));
        return commands.complete(plain, session.gogo().currentDir());
    }

    /** Before Java 22 there is a console only on a terminal. Later ones may offer one anyway, and say which it is. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        Object console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(
                            console.getClass().getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
