package org.quantail.catalog;

/**
 * A plugin as it is installed.
 *
 * @param kind its SPI
 * @param id what users type
 * @param bundle the symbolic name of its bundle
 * @param version the version of its bundle
 */
public record Provider(Kind kind, String id, String bundle, String version) {}
