package org.quantail.cluster;

/** A worker will not run a task. The message goes on from the worker's name, as in "lacks the bundle …". */
final class Declined extends Exception {
    private static final long serialVersionUID = 1L;

    Declined(String reason) {
        super(reason);
    }
}
