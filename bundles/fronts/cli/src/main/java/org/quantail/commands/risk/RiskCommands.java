package org.quantail.commands.risk;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.commands.Command;
import org.quantail.commands.CommandSet;

/** The commands that work on data and plugins. */
@Component
public final class RiskCommands implements CommandSet {
    @Override
    public List<Command> create() {
        return List.of(
                new DescribeCommand(),
                new FitCommand(),
                new ForecastCommand(),
                new BacktestCommand(),
                new EvaluateCommand(),
                new SimulateCommand(),
                new ComponentsCommand());
    }

    @Override
    public int position() {
        return 1;
    }
}
