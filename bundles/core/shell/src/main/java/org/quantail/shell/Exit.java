package org.quantail.shell;

/** Unwinds a script, either because it said {@code exit} or because a command failed and has already said why. */
final class Exit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int code;
    private final boolean failure;

    Exit(int code, boolean failure) {
        super("exit code " + code, null, false, false);
        this.code = code;
        this.failure = failure;
    }

    int code() {
        return code;
    }

    boolean isFailure() {
        return failure;
    }
}
