/** From the ids in a request to a grid of candidates, and from that to the engine's jobs. */
package org.quantail.service.plan;
