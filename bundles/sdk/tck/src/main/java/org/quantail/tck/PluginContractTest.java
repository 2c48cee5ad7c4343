package org.quantail.tck;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.Arguments;
import org.quantail.api.Plugin;
import org.quantail.tck.checks.Contracts;

/**
 * The base of every plugin's contract test. It runs the contract of whichever SPI the plugin implements.
 *
 * <pre>{@code
 * class GarchTest extends PluginContractTest {
 *     protected Plugin plugin() { return new Garch(); }
 *     protected List<String> variants() { return List.of("2:1"); }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class PluginContractTest {
    /** Creates the test. */
    protected PluginContractTest() {}

    /** Returns the plugin, as Declarative Services would create it. */
    protected abstract Plugin plugin();

    /** Returns arguments to check besides the defaults, each as users write it after the id and a colon. */
    protected List<String> variants() {
        return List.of();
    }

    /** Returns the plugin configured with arguments, for a subclass's own tests. */
    protected final <T extends Plugin> T configured(Class<T> spi, String arguments) {
        Plugin plugin = plugin();
        return spi.cast(plugin.configure(Arguments.parse(plugin.options(), arguments)));
    }

    @TestFactory
    final Stream<DynamicTest> keepsItsContract() {
        return Stream.concat(Stream.of(""), variants().stream())
                .flatMap(arguments -> Contracts.of(plugin(), arguments).stream()
                        .map(check ->
                                DynamicTest.dynamicTest((check.name() + " " + arguments).strip(), check.body()::run)));
    }
}
