package org.quantail.catalog;

/** The plugins that are installed now. */
public interface Catalog {
    /** Returns the plugins as they are at this moment, for one run to keep until it ends. */
    Lease lease();
}
