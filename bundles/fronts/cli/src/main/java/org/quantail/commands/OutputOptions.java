package org.quantail.commands;

import java.util.Locale;
import picocli.CommandLine.Option;

/** The option of every command that has results. */
public final class OutputOptions {
    /** The ways to print results. */
    public enum Format {
        TABLE,
        JSON,
        CSV;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(names = "--format", paramLabel = "FORMAT", order = 90, description = "table (the default), json or csv.")
    private Format format = Format.TABLE;

    /** Returns the format that the user chose. */
    public Format format() {
        return format;
    }
}
