/** The front of kept runs: it keeps the run of a command, and replays one. */
package org.quantail.runs;
