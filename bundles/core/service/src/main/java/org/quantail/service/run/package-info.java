/** One call while it works: its threads, progress, output files, and the results and failures that it gathers. */
package org.quantail.service.run;
