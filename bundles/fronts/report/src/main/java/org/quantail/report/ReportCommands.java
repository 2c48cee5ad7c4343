package org.quantail.report;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.commands.Command;
import org.quantail.commands.CommandSet;

/** The command that writes a page. */
@Component
public final class ReportCommands implements CommandSet {
    @Override
    public List<Command> create() {
        return List.of(new ReportCommand());
    }

    @Override
    public int position() {
        return 5;
    }
}
