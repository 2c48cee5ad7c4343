/** Starts Felix with the features of an installation. */
package org.quantail.launcher;
