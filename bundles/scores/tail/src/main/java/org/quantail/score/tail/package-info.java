/** Scores of VaR and ES, from the losses in the tail. */
package org.quantail.score.tail;
