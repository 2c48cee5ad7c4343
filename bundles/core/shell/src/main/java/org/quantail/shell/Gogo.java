package org.quantail.shell;

import java.util.Map;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.quantail.api.InputException;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;

/**
 * Opens Gogo sessions. It registers the shell's commands on first use, so that a one-shot command pays nothing for them.
 *
 * <p>The bundle gogo.jline is never started, because its activator takes over the terminal. Its classes are used here.
 */
final class Gogo {
    private static final String RISK_SCOPE = "risk";
    private static final String GOGO_SCOPE = "gogo";

    private final CommandProcessor processor;
    private final BundleContext context;
    private boolean registered;

    Gogo(CommandProcessor processor, BundleContext context) {
        this.processor = processor;
        this.context = context;
    }

    Session open(Invocation invocation, Console console) {
        invocation.loadAllBundles();
        register(invocation.commands());
        Session session = new Session(
                processor.createSession(console.in(), console.out(), console.err()), console, invocation.debug());
        session.gogo().put("SCOPE", RISK_SCOPE + ":" + GOGO_SCOPE + ":*");
        session.gogo().put(".processor", processor);
        return session;
    }

    private synchronized void register(Commands commands) {
        if (registered) {
            return;
        }
        registered = true;
        context.registerService(
                Converter.class,
                new Converters(context.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext()),
                null);
        add(Builtin.class, new Builtin(), GOGO_SCOPE, "format", "getopt", "new", "set", "tac", "type");
        add(
                Procedural.class,
                new Procedural(),
                GOGO_SCOPE,
                "each",
                "if",
                "not",
                "throw",
                "try",
                "until",
                "while",
                "break",
                "continue");
        add(
                StrictPosix.class,
                new StrictPosix(processor),
                GOGO_SCOPE,
                "cat",
                "echo",
                "grep",
                "sort",
                "sleep",
                "cd",
                "pwd",
                "ls",
                "head",
                "tail",
                "wc",
                "date");
        add(
                Function.class,
                (session, arguments) -> {
                    throw new Exit(
                            arguments.isEmpty() ? ExitCode.DONE : Integer.parseInt(String.valueOf(arguments.get(0))),
                            false);
                },
                GOGO_SCOPE,
                "exit");
        BundleFunctions bundles = new BundleFunctions(context);
        add(Function.class, (session, names) -> bundles.start(names), GOGO_SCOPE, "start");
        add(Function.class, (session, names) -> bundles.stop(names), GOGO_SCOPE, "stop");
        add(
                Function.class,
                (session, names) -> {
                    throw new InputException(
                            "that would skip the checks on a plugin, or break running work. Use deploy, undeploy or features.");
                },
                GOGO_SCOPE,
                "install",
                "update",
                "uninstall",
                "refresh");
        commands.names().forEach(name -> add(Function.class, new RiskFunction(commands, name), RISK_SCOPE, name));
    }

    private <T> void add(Class<T> type, T service, String scope, String... names) {
        context.registerService(
                type,
                service,
                FrameworkUtil.asDictionary(
                        Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, names)));
    }
}
