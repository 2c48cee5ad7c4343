package org.quantail.api;

/** The user's data or options cannot be used. The message is shown as it is, so it names the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from a message of one or two lines. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the exception from a message, and a cause that only {@code --debug} shows. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
