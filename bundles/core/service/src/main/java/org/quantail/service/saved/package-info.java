/** The file of fitted models, and how later data continue it. */
package org.quantail.service.saved;
