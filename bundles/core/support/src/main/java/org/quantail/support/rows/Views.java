package org.quantail.support.rows;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Lists that hold nothing themselves, for items that would not all fit in memory. */
public final class Views {
    private Views() {}

    /** Returns a list that makes an item each time it is read. */
    public static <T> List<T> of(int size, IntFunction<T> items) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return items.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
