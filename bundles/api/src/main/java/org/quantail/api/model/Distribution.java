package org.quantail.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** A family of laws for the standardised shock z, each with mean 0 and variance 1. */
@ConsumerType
public interface Distribution extends Estimable {
    /** Returns the member of the family with these parameters. It is called for every likelihood, so keep it cheap. */
    Innovation innovation(Values parameters);
}
