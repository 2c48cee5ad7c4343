package org.quantail.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.ExitCode;
import org.quantail.shell.rows.Comparison;
import org.quantail.support.files.FileErrors;
import org.quantail.support.text.Text;

/** The functions that give a script its arguments and files, and end it. */
final class ScriptVerbs {
    /** The variable that holds the running script's path, which a {@code cd} must not change as it does {@code $0}. */
    static final String SCRIPT_FILE = ".script";

    static final List<Verb> ALL = List.of(
            new Verb(
                    "params NAME[=DEFAULT]... [NAME...[=DEFAULT]]",
                    "Sets variables from the script's arguments.",
                    ScriptParameters::bind),
            new Verb(
                    "files FOLDER [PATTERN]",
                    "Its files in order, but for hidden ones. None is an error.",
                    call -> entries(call, "file", Files::isRegularFile)),
            new Verb(
                    "folders FOLDER [PATTERN]",
                    "Its folders, likewise.",
                    call -> entries(call, "folder", Files::isDirectory)),
            new Verb("beside NAME", "The path of a file in the script's own folder.", ScriptVerbs::beside),
            new Verb("basename PATH", "Its name without folder or extension.", ScriptVerbs::basename),
            new Verb(
                    "exists PATH",
                    "Whether there is such a file or folder.",
                    call -> Files.exists(call.console().resolve(call.text()))),
            new Verb("mkdir FOLDER", "Makes a folder and those above it, unless they exist.", ScriptVerbs::mkdir),
            new Verb("commas LIST", "Its distinct items as a,b,c, for an option.", ScriptVerbs::commas),
            new Verb("is VALUE eq|ne|lt|le|gt|ge|in|has VALUE", "True or false, for if and where.", ScriptVerbs::is),
            new Verb("lenient { command }", "Its results even if part of its grid failed.", ScriptVerbs::lenient),
            new Verb("note TEXT...", "Prints on standard error.", ScriptVerbs::note),
            new Verb("fail TEXT...", "Prints an error, and stops the script with code 1.", ScriptVerbs::fail),
            new Verb("exit [CODE]", "Ends the script or the shell.", ScriptVerbs::exit));

    private ScriptVerbs() {}

    private static List<String> entries(VerbCall call, String kind, Predicate<Path> wanted) {
        String name = call.text();
        String pattern = call.hasMore() ? call.text() : "*";
        Path folder = call.console().resolve(name);
        if (!Files.isDirectory(folder)) {
            throw new InputException(name + " is not a folder.");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + pattern);
            // A link that leads nowhere is kept, so that what reads it says so.
            List<String> found = entries.filter(wanted.or(Files::notExists))
                    .map(Path::getFileName)
                    .filter(entry -> matcher.matches(entry) && !entry.toString().startsWith("."))
                    .map(entry -> Path.of(name).resolve(entry).toString())
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(
                        name + " has no " + kind + (pattern.equals("*") ? "." : " like " + pattern + "."));
            }
            return new ArrayList<>(found);
        } catch (PatternSyntaxException e) {
            throw new InputException("'" + pattern + "' is not a pattern: " + e.getDescription() + ".", e);
        } catch (IOException e) {
            throw new InputException(name + " cannot be listed: " + e, e);
        }
    }

    private static String beside(VerbCall call) {
        if (call.session().gogo().get(SCRIPT_FILE) instanceof Path script) {
            return script.resolveSibling(call.text()).toString();
        }
        throw call.misuse("no script is running.");
    }

    private static String basename(VerbCall call) {
        return Objects.toString(call.console().resolve(call.text()).normalize().getFileName(), "")
                .replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static @Nullable Object mkdir(VerbCall call) {
        String name = call.text();
        call.end();
        Path folder = call.console().resolve(name);
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    name + " cannot be made: "
                            + (Files.exists(folder) ? "a file has that name." : FileErrors.explain(folder, e)),
                    e);
        }
        return null;
    }

    private static String commas(VerbCall call) throws IOException {
        return call.list().stream()
                .filter(Objects::nonNull)
                .map(Object::toString)
                .distinct()
                .collect(Collectors.joining(","));
    }

    private static boolean is(VerbCall call) {
        Object left = call.value();
        // Parentheses turn a missing value into empty text.
        return Comparison.parse(call.text()).holds(left.toString().isEmpty() ? null : left, call.value());
    }

    private static @Nullable Object lenient(VerbCall call) throws Exception {
        try {
            return call.block().execute(call.session().gogo(), null);
        } catch (ScriptExit exit) {
            return exit.partialResults().orElseThrow(() -> exit);
        }
    }

    private static @Nullable Object note(VerbCall call) {
        call.console().err().println(Text.printable(String.join(" ", call.words())));
        return null;
    }

    private static Object fail(VerbCall call) {
        call.console().error(String.join(" ", call.words()));
        throw new ScriptExit(ExitCode.FAILED, true);
    }

    private static Object exit(VerbCall call) {
        String code = call.hasMore() ? call.text() : "0";
        // The operating system keeps one byte, so 256 would pass for success.
        if (!code.matches("\\d{1,3}") || Integer.parseInt(code) > 255) {
            throw call.misuse("the code is '" + code + "', but must be from 0 to 255.");
        }
        throw new ScriptExit(Integer.parseInt(code), false);
    }
}
