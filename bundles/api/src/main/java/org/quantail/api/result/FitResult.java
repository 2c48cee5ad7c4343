package org.quantail.api.result;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Estimated models. */
@ProviderType
public interface FitResult extends Result {
    /** Returns each fit that succeeded, series by series. */
    List<ModelFit> fits();
}
