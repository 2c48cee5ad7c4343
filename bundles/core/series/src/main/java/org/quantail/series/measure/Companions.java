package org.quantail.series.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.quantail.series.SeriesTable;
import org.quantail.series.cells.ColumnNames;

/** Finds the columns that belong with a series' own, by their names: the rest of its bar, and a realised measure. */
final class Companions {
    private static final Set<String> OPEN =
            union(ColumnNames.OPEN, ColumnNames.keys("openprc dlyopen prcod opening открытие откр 開盤價 始値円"));
    private static final Set<String> HIGH = ColumnNames.keys(
            "high highprice pxhigh askhi dlyhigh prchd max hoch tageshoch hochst haut plushaut maximo maxima massimo"
                    + " najwyzszy yuksek enyuksek макс максимум 最高 最高价 最高價 高値 高値円 고가");
    private static final Set<String> LOW =
            ColumnNames.keys("low lowprice pxlow bidlo dlylow prcld min tief tagestief tiefst bas plusbas minimo minima"
                    + " najnizszy dusuk endusuk мин минимум 最低 最低价 最低價 安値 安値円 저가");
    private static final Set<String> ADJUSTED = Set.of("adj", "adjusted");
    // From the most precise and usual to the least.
    private static final List<Set<String>> MEASURES = Stream.of(
                    "measure",
                    "rv5 rv5min rv5ss",
                    "rk rkparzen realisedkernel realizedkernel",
                    "rv realisedvariance realizedvariance",
                    "rv10 rv10ss rv15 rv1")
            .map(ColumnNames::keys)
            .toList();

    private final SeriesTable table;
    private final int column;
    private final Map<Integer, List<String>> labels;

    /** The columns of a bar. */
    record Bars(OptionalInt open, int high, int low, int close) {}

    Companions(SeriesTable table, int column) {
        this.table = table;
        this.column = column;
        this.labels = table.labelsBeside(column);
    }

    private static Set<String> union(Set<String> some, Set<String> others) {
        Set<String> all = new HashSet<>(some);
        all.addAll(others);
        return all;
    }

    Optional<Bars> bars() {
        List<Integer> unnamed = table.unnamedBars();
        if (!unnamed.isEmpty() && unnamed.get(3) == column) {
            return Optional.of(new Bars(OptionalInt.of(unnamed.get(0)), unnamed.get(1), unnamed.get(2), column));
        }
        for (Set<String> owner : owners()) {
            Optional<Integer> high = find(HIGH, owner);
            Optional<Integer> low = find(LOW, owner);
            Optional<Integer> close = Stream.of(ColumnNames.CLOSE, ColumnNames.LAST, ColumnNames.PRICE)
                    .flatMap(names -> find(names, owner).stream())
                    .findFirst()
                    .or(() -> Optional.of(column).filter(own -> table.content().isLevel()));
            if (high.isPresent() && low.isPresent() && close.isPresent()) {
                return Optional.of(new Bars(
                        find(OPEN, owner).stream().mapToInt(Integer::intValue).findFirst(),
                        high.orElseThrow(),
                        low.orElseThrow(),
                        close.orElseThrow()));
            }
        }
        return Optional.empty();
    }

    Optional<Integer> measure() {
        return MEASURES.stream()
                .flatMap(names -> owners().stream().flatMap(owner -> find(names, owner).stream()))
                .findFirst();
    }

    /**
     * Returns the words that say whose the series is, such as a ticker, and then the same without "adjusted". A column
     * that is named for an instrument alone owns only those that bear its name too.
     */
    private List<Set<String>> owners() {
        Set<String> owner = Stream.of(
                        ColumnNames.CLOSE,
                        ColumnNames.ADJUSTED_CLOSE,
                        ColumnNames.LAST,
                        ColumnNames.PRICE,
                        ColumnNames.RETURN)
                .flatMap(names -> rest(column, names).stream())
                .findFirst()
                .orElseGet(() -> words(labels.getOrDefault(column, List.of())));
        Set<String> plain = new HashSet<>(owner);
        plain.removeAll(ADJUSTED);
        return List.of(owner, plain);
    }

    private Optional<Integer> find(Set<String> names, Set<String> owner) {
        List<Integer> found = labels.keySet().stream()
                .filter(other -> rest(other, names).equals(Optional.of(owner)))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** If a column has one of some names, as a label or as a word of one, returns its other words. */
    private Optional<Set<String>> rest(int other, Set<String> names) {
        List<String> own = labels.getOrDefault(other, List.of());
        // The longest, because O is a ticker too.
        Optional<String> label = own.stream()
                .filter(text -> ColumnNames.isAmong(text, names))
                .max(Comparator.comparingInt(String::length));
        if (label.isPresent()) {
            List<String> others = new ArrayList<>(own);
            others.remove(label.orElseThrow());
            return Optional.of(words(others));
        }
        Set<String> words = words(own);
        return words.removeIf(word -> word.length() > 1 && names.contains(word))
                ? Optional.of(words)
                : Optional.empty();
    }

    /** Leaves out a field's number, as in "2. high". */
    private static Set<String> words(List<String> labels) {
        Set<String> words = new HashSet<>();
        for (String label : labels) {
            for (String word : label.replaceFirst("^\\d\\w?\\. ", "").split("[^\\p{L}\\p{N}]+", -1)) {
                words.add(ColumnNames.key(word));
            }
        }
        words.remove("");
        return words;
    }
}
