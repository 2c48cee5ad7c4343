/** The requests that take each series whole: describe, fit and simulate. */
package org.quantail.service.fit;
