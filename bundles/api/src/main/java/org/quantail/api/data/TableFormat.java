package org.quantail.api.data;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.InputException;
import org.quantail.api.Plugin;

/**
 * A file format that holds a table. It only splits a file into cells of text: the platform finds the header, dates and
 * numbers in the same way for every format.
 */
@ConsumerType
public interface TableFormat extends Plugin {
    /** Tells whether a file is in this format, from its first few thousand bytes. */
    boolean recognises(byte[] start);

    /**
     * Returns the rows in the file's order. Blank rows may be left out.
     *
     * @throws InputException if the file is damaged; the platform adds the file's name to the message
     */
    List<Row> read(InputStream content) throws IOException;

    /** Returns the rows of {@link #read}, and says what was chosen to get them. This is what the platform calls. */
    default Table readTable(InputStream content) throws IOException {
        return new Table(read(content), "");
    }

    /**
     * Tells whether a file that begins so may be read in pieces: its first lines, followed by any run of whole lines,
     * are a file of this format, whose rows have the numbers of their lines. A long intraday file is then never in memory whole.
     */
    default boolean isLineByLine(byte[] start) {
        return false;
    }
}
