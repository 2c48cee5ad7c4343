package org.quantail.shell;

import java.util.ArrayList;
import java.util.List;
import org.quantail.commands.Command;
import org.quantail.commands.Console;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import picocli.CommandLine;

/** Tab completion for bash, and for zsh through bashcompinit. It asks the product, so it knows every installed id. */
@CommandLine.Command(
        name = "completion",
        description = "Print a script that gives bash tab completion.",
        footer = "  source <(quantail completion)")
final class CompletionCommand implements Command {
    private static final String SCRIPT = """
            _quantail() {
              local line=${COMP_LINE:0:COMP_POINT} words
              read -a words <<< "$line"
              [[ $line == *[^\\\\]" " ]] && words+=("")
              local IFS=$'\\n'
              COMPREPLY=($("${words[0]}" completion -- "${words[@]:1}" 2>/dev/null))
            }
            complete -o filenames -F _quantail quantail ./quantail
            """;

    @CommandLine.Parameters(paramLabel = "WORD", description = "What the script passes back: the words to complete.")
    private List<String> words = new ArrayList<>();

    @Override
    public Report run(Invocation invocation) {
        Console console = invocation.console();
        if (words.isEmpty()) {
            console.out().print(SCRIPT);
        } else {
            invocation
                    .commands()
                    .complete(words, console.directory())
                    .forEach(word -> console.out().println(word.replaceFirst("/$", "")));
        }
        return Report.empty(ExitCode.DONE);
    }
}
