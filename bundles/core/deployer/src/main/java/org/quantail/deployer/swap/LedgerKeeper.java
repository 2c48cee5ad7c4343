package org.quantail.deployer.swap;

import java.io.IOException;
import java.nio.file.Path;

/** Changes the ledger, and has each change take effect. */
interface LedgerKeeper {
    /** Work on the current ledger, under the lock. */
    interface Edit<T> {
        T make(Ledger ledger) throws IOException;
    }

    /** Brings this process up to date with the ledger, and returns it. */
    Ledger current();

    <T> T change(String who, Edit<T> edit);

    /** Tells whether a change would outlast this process. */
    boolean canStore();

    /**
     * Admits a jar, and puts it in the place of what it succeeds.
     *
     * @param file its name in the watched folder, or empty if a command gave it
     */
    Deployment admit(Ledger ledger, Path jar, String file, boolean challenger) throws Refusal, IOException;

    /** Takes a deployment out of the ledger, unless another uses it. */
    void withdraw(Ledger ledger, Deployment old);

    void commit(Ledger ledger) throws IOException;
}
