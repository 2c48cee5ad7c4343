package org.quantail.shell;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.apache.felix.service.command.Result;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;
import org.quantail.commands.ExitCode;

/** A Gogo session in which no failure goes unnoticed: Gogo itself drops one on the left of a pipe, or a usage error. */
final class Session implements AutoCloseable {
    private static final String SELF = ".quantail";
    private static final int USAGE_ERROR = 2;

    private final CommandSession gogo;
    private final Commands commands;
    private final Console console;
    private final boolean debug;
    private final AtomicReference<@Nullable Exit> dropped = new AtomicReference<>();
    private final Map<Throwable, Integer> lines = Collections.synchronizedMap(new WeakHashMap<>());

    /** How a piece of a script ended, with the line of the statement that ended it. */
    record Ending(int exitCode, boolean exitRequested, int line) {}

    Session(CommandSession gogo, Commands commands, Console console, boolean debug) {
        this.commands = commands;
        this.gogo = gogo;
        this.console = console;
        this.debug = debug;
        gogo.currentDir(console.directory());
        gogo.put(SELF, this);
        gogo.setJobListener((job, previous, current) -> {
            if (current == Job.Status.Background) {
                console.error(
                        "a command cannot run in the background, where its failure would be lost. Leave out the &.");
                dropped.set(new Exit(ExitCode.BAD_INPUT, true));
            } else if (current == Job.Status.Done) {
                noteFailure(job);
            }
        });
    }

    static Session of(CommandSession gogo) {
        return (Session) gogo.get(SELF);
    }

    CommandSession gogo() {
        return gogo;
    }

    Console console() {
        return console;
    }

    boolean debug() {
        return debug;
    }

    Commands commands() {
        return commands;
    }

    /** Returns the streams of one stage of a statement, which may be piped or redirected. */
    Console consoleOf(Process stage) {
        return new Console(
                stage.in(),
                new PrintStream(stage.out(), true, StandardCharsets.UTF_8),
                new PrintStream(stage.err(), true, StandardCharsets.UTF_8),
                gogo.currentDir(),
                console.showsProgress() && stage.isTty(2));
    }

    /** Ends a function. On the left of a pipe Gogo would print and drop the failure, so it is passed on instead. */
    @Nullable
    Object fail(Exit failure) {
        Process stage = Process.Utils.current();
        if (Pipes.isLast(stage)) {
            throw failure;
        }
        noteLine(failure, stage.job());
        dropped.compareAndSet(null, failure);
        Pipes.leave(stage, failure);
        return null;
    }

    /** Makes a failure that came through a pipe the reader's own, so that {@code try} can catch it. */
    Exit adopt(Exit failure) {
        dropped.compareAndSet(failure, null);
        return failure;
    }

    private void noteFailure(Job job) {
        Result result = job.result();
        if (gogo.get(Closure.PIPE_EXCEPTION) instanceof Exception pipe) {
            drop(pipe.getSuppressed()[0] instanceof Exit exit ? exit : new Exit(ExitCode.FAILED, true), job);
        } else if (result != null && result.error() >= USAGE_ERROR) {
            drop(new Exit(ExitCode.FAILED, true), job);
        }
        if (result != null && result.exception() != null) {
            noteLine(result.exception(), job);
        }
    }

    private void drop(Exit failure, Job job) {
        noteLine(failure, job);
        dropped.compareAndSet(null, failure);
    }

    /** The innermost statement is the first to end. */
    private void noteLine(Throwable failure, Job job) {
        if (job.command() instanceof Token statement) {
            lines.putIfAbsent(failure, statement.line());
        }
    }

    void throwIfFailed() {
        Exit failure = dropped.get();
        if (failure != null) {
            throw failure;
        }
    }

    /** Runs statements until one fails, and says why if it has not. Nothing runs unless the whole text parses. */
    Ending run(String text, Consumer<Object> results) {
        int line = 1;
        try {
            for (Token statement : statements(text)) {
                line = statement.line();
                dropped.set(null);
                Object result = gogo.execute(statement);
                throwIfFailed();
                if (result != null
                        && !"".equals(result)
                        && !statement.toString().matches("(?s)\\S+\\s+=\\s.*")) {
                    results.accept(result);
                }
            }
            return new Ending(ExitCode.DONE, false, line);
        } catch (Exit exit) {
            return new Ending(exit.code(), !exit.isFailure(), lines.getOrDefault(exit, line));
        } catch (SyntaxError e) {
            console.error("line " + e.line() + ", column " + e.column() + ": " + e.getMessage());
            return new Ending(ExitCode.BAD_INPUT, false, e.line());
        } catch (InterruptedException | CancellationException e) {
            // The command that was interrupted has said so.
            return new Ending(ExitCode.FAILED, false, line);
        } catch (Exception e) {
            console.error(explain(e));
            if (debug) {
                e.printStackTrace(console.err());
            }
            boolean badInput = e instanceof CommandNotFoundException || e instanceof InputException;
            return new Ending(badInput ? ExitCode.BAD_INPUT : ExitCode.FAILED, false, lines.getOrDefault(e, line));
        }
    }

    /** Statements joined by {@code &&}, {@code ||} or {@code &} stay together. Each keeps its place in the text. */
    private static List<Token> statements(String text) {
        Token source = new Token(text.toCharArray(), 0, text.length(), 1, 1);
        Token first = null;
        List<Token> statements = new ArrayList<>();
        List<Parser.Executable> parts = new Parser(source).program().tokens();
        for (int i = 0; i < parts.size(); i++) {
            Token part = parts.get(i);
            first = first == null ? part : first;
            boolean separator = part instanceof Parser.Operator && (Token.eq(";", part) || Token.eq("\n", part));
            if (separator || i == parts.size() - 1) {
                String statement = text.substring(first.start(), separator ? part.start() : text.length());
                statements.add(new Token(statement.toCharArray(), 0, statement.length(), first.line(), first.column()));
                first = null;
            }
        }
        return statements;
    }

    private static String explain(Exception failure) {
        if (failure instanceof CommandNotFoundException unknown) {
            return "unknown command '" + unknown.getCommand() + "'. Type help for a list.";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    @Override
    public void close() {
        gogo.close();
    }
}
