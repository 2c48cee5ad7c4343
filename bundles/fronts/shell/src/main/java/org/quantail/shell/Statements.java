package org.quantail.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;

/** Cuts a script into the statements that are run, and checked, one at a time. */
final class Statements {
    static final String BACKGROUND = "background";

    private Statements() {}

    /**
     * Statements joined by {@code &&}, {@code ||} or {@code &} stay together. Each keeps its place in the text. Where
     * there are background runs, a lone command that ends in {@code &} becomes one.
     */
    static List<Token> of(String text, Supplier<List<String>> commands) {
        List<Parser.Executable> parts = new Parser(token(text, 1, 1)).program().tokens();
        if (parts.size() == 2
                && parts.get(0) instanceof Parser.Statement lone
                && lone.redirections().isEmpty()
                && Token.eq("&", parts.get(1))
                && commands.get().contains(BACKGROUND)) {
            return List.of(token(BACKGROUND + " " + lone, lone.line(), lone.column()));
        }
        Token first = null;
        List<Token> statements = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Token part = parts.get(i);
            first = first == null ? part : first;
            boolean separator = part instanceof Parser.Operator && (Token.eq(";", part) || Token.eq("\n", part));
            if (separator || i == parts.size() - 1) {
                statements.add(token(
                        text.substring(first.start(), separator ? part.start() : text.length()),
                        first.line(),
                        first.column()));
                first = null;
            }
        }
        return statements;
    }

    private static Token token(String text, int line, int column) {
        return new Token(text.toCharArray(), 0, text.length(), line, column);
    }
}
