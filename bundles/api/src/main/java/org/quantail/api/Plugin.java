package org.quantail.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A component that users name on the command line.
 *
 * <p>A plugin implements one SPI that extends this interface, and is a Declarative Services component with a {@link
 * PluginId}. It is immutable, and many threads call it at once.
 */
@ConsumerType
public interface Plugin {
    /** Returns one line that says what this is, for {@code components}. */
    String summary();

    /** Returns the options that users may write after the id, in positional order. */
    default List<Option> options() {
        return List.of();
    }

    /**
     * Returns this plugin with its options set. The platform always calls this before it uses a plugin.
     *
     * @param arguments a value for each of {@link #options()}, already checked against its range
     * @return an instance of the same SPI
     * @throws InputException if the arguments contradict one another
     */
    default Plugin configure(Arguments arguments) {
        return this;
    }
}
