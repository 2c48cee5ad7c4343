package org.quantail.api.result;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The models of one series in order, at one level or at all together. */
@ProviderType
public interface Ranking {
    /** Says which model to use, and how sure that is. */
    String text();

    /** Returns the model to use. It is in the confidence set, and passes, unless it is {@code auto} and merely {@link Fault#COSTLY}. There is none if no model of that set passes, or the test is too short. */
    Optional<RankedModel> choice();

    /** Returns what to fall back on if several were compared, and every model in the confidence set fails. */
    Optional<RankedModel> leastBad();

    /** Returns the model with the best score, which may fail its tests. */
    Optional<RankedModel> bestScoring();

    /** Returns every model, best first. Those with no score come last. */
    List<RankedModel> models();

    /** Counts the models that pass; of none, if none could be tested. */
    Tally passing();

    /** Counts the models in the Model Confidence Set; of none, if there is no set. */
    Tally inConfidenceSet();
}
