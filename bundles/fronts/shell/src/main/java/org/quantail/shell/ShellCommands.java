package org.quantail.shell;

import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quantail.catalog.Catalog;
import org.quantail.commands.Command;
import org.quantail.commands.CommandSet;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;
import org.quantail.shell.remote.Shells;

/** The commands that run others: scripts, the interactive shell, and completion for the operating system's shell. */
@Component
public final class ShellCommands implements CommandSet, Shells {
    private final Gogo gogo;

    /** Creates the commands. */
    @Activate
    public ShellCommands(@Reference CommandProcessor processor, @Reference Catalog catalog, BundleContext context) {
        this.gogo = new Gogo(processor, catalog, context);
    }

    @Override
    public List<Command> create() {
        return List.of(new RunCommand(gogo), new ShellCommand(gogo), new CompletionCommand());
    }

    @Override
    public Conversation open(Commands commands, Console console) {
        return new Dialogue(gogo.open(commands, console, false));
    }

    @Override
    public int position() {
        return 2;
    }
}
