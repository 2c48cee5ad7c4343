package org.quantail.service.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.api.service.Data;
import org.quantail.books.HeldBook;
import org.quantail.books.Sizes;
import org.quantail.series.Holdings;
import org.quantail.service.run.Run;

/** Reads the book that a request names. */
public record BookReader(Run run, DeclaredInputs inputs) {
    /** Returns the book, followed by the one after a trade if there is one. */
    public List<HeldBook> read(Optional<Data> trade) {
        Sizes.Listed listed = listed(run.request().value("weights", Data.class).orElseThrow());
        Optional<Sizes.Listed> change = trade.map(this::listed);
        change.ifPresent(other -> listed.holdings().requireSameCurrency(other.holdings()));
        List<Sizes> sizes = Sizes.of(listed, change, run.request().value("position", Double.class));
        AssetFiles assets = new AssetFiles(run, inputs);
        assets.read(sizes.get(sizes.size() - 1).byName().keySet());
        String name =
                InputReader.stem(run.request().value("weights", Data.class).orElseThrow());
        HeldBook book = assets.withInputs(HeldBook.of(name, listed.file(), sizes.get(0), assets::aligned));
        warnOfCalendar(book);
        run.recording().series(name, book.series());
        if (trade.isEmpty()) {
            return List.of(book);
        }
        HeldBook traded =
                assets.withInputs(HeldBook.of(name + " after the trade", listed.file(), sizes.get(1), assets::aligned));
        if (traded.portfolio().days() != book.portfolio().days()) {
            run.results().warn("the trade's new assets shorten the history, which is a part of the change in risk.");
            warnOfCalendar(traded);
        }
        return List.of(book, traded);
    }

    private void warnOfCalendar(HeldBook book) {
        book.calendar().warnings().forEach(warning -> run.results().warn(book.name() + ": " + warning));
    }

    private Sizes.Listed listed(Data data) {
        try {
            Holdings holdings = Holdings.of(
                    new TableReader(run, Map.of()).table(data),
                    new DataOptions(run.request()).readOptions().decimalMark());
            holdings.warnings().forEach(warning -> run.results().warn(data.name() + ": " + warning));
            return new Sizes.Listed(data.name(), holdings);
        } catch (InputException e) {
            throw new InputException(data.name() + ": " + e.getMessage(), e);
        }
    }
}
