package org.quantail.commands;

import java.util.Optional;
import org.quantail.api.InputException;

/** The values in {@code conf/quantail.properties}. They name the default plugins, so that no code has to. */
@FunctionalInterface
public interface Settings {
    /** Returns a setting, if it is set. */
    Optional<String> find(String key);

    /** Returns a setting that must be set. */
    default String get(String key) {
        return find(key)
                .orElseThrow(() ->
                        new InputException("the setting " + key + " is missing. Add it to conf/quantail.properties."));
    }
}
