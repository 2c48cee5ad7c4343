package org.quantail.support.platform;

/** A service that must have done its work before any command or request is served, such as loading what is deployed. */
public interface Preparation {
    /**
     * Returns once the work is done. It is called before each of them, and does the work only once. A thread that the
     * work is waiting for, such as one that activates a deployed bundle, returns at once, and its leases carry a notice.
     */
    void prepare();
}
