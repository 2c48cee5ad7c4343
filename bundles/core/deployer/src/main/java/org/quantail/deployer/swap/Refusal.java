package org.quantail.deployer.swap;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Why a jar is kept out. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean waitsForLibrary;

    Refusal(String reason) {
        this(reason, null, false);
    }

    Refusal(String reason, @Nullable Throwable cause) {
        this(reason, cause, false);
    }

    Refusal(String reason, @Nullable Throwable cause, boolean waitsForLibrary) {
        super(reason, cause);
        this.waitsForLibrary = waitsForLibrary;
    }

    String reason() {
        return Objects.toString(getMessage());
    }

    /** Tells whether another bundle's arrival may remove the cause. */
    boolean waitsForLibrary() {
        return waitsForLibrary;
    }
}
