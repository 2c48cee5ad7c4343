package org.quantail.catalog;

import java.util.Collection;

/** Keeps some deployed builds serving through several runs, whatever is deployed meanwhile. */
public interface Hold extends AutoCloseable {
    /** Returns those builds and the built-in plugins, for one run. */
    Lease lease();

    /** Takes in what is deployed now under some symbolic names, which the holder has changed itself. */
    void follow(Collection<String> bundles);

    @Override
    void close();
}
