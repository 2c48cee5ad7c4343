package org.quantail.shell;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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
import org.quantail.catalog.Catalog;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;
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
    private final Catalog catalog;
    private final Set<String> registered = new HashSet<>();

    Gogo(CommandProcessor processor, Catalog catalog, BundleContext context) {
        this.catalog = catalog;
        this.processor = processor;
        this.context = context;
    }

    Session open(Invocation invocation, Console console) {
        return open(invocation.commands(), console, invocation.debug());
    }

    Session open(Commands commands, Console console, boolean debug) {
        catalog.loadAll();
        register(commands);
        Session session = new Session(
                processor.createSession(console.in(), console.out(), console.err()), commands, catalog, console, debug);
        session.gogo().put("SCOPE", RISK_SCOPE + ":" + GOGO_SCOPE + ":*");
        session.gogo().put(".processor", processor);
        return session;
    }

    private synchronized void register(Commands commands) {
        if (registered.add(HelpFunction.NAME)) {
            registerFunctions();
        }
        commands.names().stream()
                .filter(registered::add)
                .forEach(name -> add(Function.class, new RiskFunction(name), RISK_SCOPE, name));
    }

    private void registerFunctions() {
        List<Verb> verbs =
                Stream.concat(RowVerbs.ALL.stream(), ScriptVerbs.ALL.stream()).toList();
        verbs.forEach(verb -> add(Function.class, verb, GOGO_SCOPE, verb.name()));
        add(Function.class, new HelpFunction(verbs), RISK_SCOPE, HelpFunction.NAME);
        context.registerService(Converter.class, new Pipes(), null);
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
    }

    private <T> void add(Class<T> type, T service, String scope, String... names) {
        context.registerService(
                type,
                service,
                FrameworkUtil.asDictionary(
                        Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, names)));
    }
}
