/** Hot swap: checking a jar, recording it in the ledger, and making the running bundles agree with that. */
package org.quantail.deployer.swap;
