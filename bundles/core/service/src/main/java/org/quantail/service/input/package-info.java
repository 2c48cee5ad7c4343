/** From a request's data to series and books. */
package org.quantail.service.input;
