package org.quantail.launcher;

import org.jspecify.annotations.Nullable;

/** Quantail could not start. The message says why, and what to do. */
public final class LaunchException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int exitCode;

    private LaunchException(String message, @Nullable Throwable cause, int exitCode) {
        super(message, cause);
        this.exitCode = exitCode;
    }

    static LaunchException badSetting(String message) {
        return new LaunchException(message, null, 2);
    }

    static LaunchException failed(String message, @Nullable Throwable cause) {
        return new LaunchException(cause == null ? message : message + ": " + cause.getMessage(), cause, 1);
    }

    int exitCode() {
        return exitCode;
    }
}
