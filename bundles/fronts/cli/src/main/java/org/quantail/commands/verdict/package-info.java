/** From tests and scores to the answer "which model should I use?", as data and as tables. It runs no plugin. */
package org.quantail.commands.verdict;
