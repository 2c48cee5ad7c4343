package org.quantail.itests.felix;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.quantail.commands.Commands;
import org.quantail.itests.PluginJar;

/** A vendor's bundle gets the risk service by reference. */
@RunWith(PaxExam.class)
public class DeployedCallerTest {
    @Inject
    private BundleContext context;

    @Inject
    private Commands commands;

    @Configuration
    public Option[] configuration() throws IOException {
        Path scratch = FelixSetup.scratch();
        PluginJar.caller().to(scratch.resolve("nightly.jar"));
        return FelixSetup.distribution(scratch);
    }

    @Test
    @SuppressWarnings("unchecked")
    public void itGetsTheCommandLinesDigits() throws InvalidSyntaxException {
        String sample = context.getProperty("quantail.sample");
        Commanding.run(commands, context, "deploy", "nightly.jar");

        Function<Path, Double> nightly = (Function<Path, Double>)
                context.getService(context.getServiceReferences(Function.class.getName(), "(vendor=acme)")[0]);

        assertEquals(
                Commanding.run(
                                commands,
                                context,
                                "backtest",
                                sample,
                                "--model=gjr",
                                "--alpha=0.01",
                                "--side=long",
                                "--test=300",
                                "--refit=50")
                        .get(0)
                        .get("average_var"),
                nightly.apply(Path.of(sample)));
    }
}
