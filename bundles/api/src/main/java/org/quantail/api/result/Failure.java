package org.quantail.api.result;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Why a model, a series or a test is missing from the figures. */
@ProviderType
public interface Failure {
    /** Returns the series or book whose figures are missing; nothing if only a part of some figures is. */
    Optional<String> series();

    /** Says what failed, and why. */
    String message();
}
