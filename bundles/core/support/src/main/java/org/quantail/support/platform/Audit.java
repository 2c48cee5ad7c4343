package org.quantail.support.platform;

/** A service that keeps a lasting record. There is one only while the process is a server. */
public interface Audit {
    /** Records one event. The text may be a user's. */
    void record(String who, String what, String outcome);
}
