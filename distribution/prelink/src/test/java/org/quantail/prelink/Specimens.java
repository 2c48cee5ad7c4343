package org.quantail.prelink;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Lambdas and records of every shape, and what they give. */
public final class Specimens implements Supplier<List<Object>> {
    private final List<Object> results = new ArrayList<>();

    private record Everything(boolean z, byte b, char c, short s, int i, long j, float f, double d, String text) {}

    private record Empty() {}

    private record Row(double[] cells) {}

    private interface Named {
        String name();

        default Supplier<String> greeting() {
            return () -> polite() + name();
        }

        private String polite() {
            return "Dear ";
        }
    }

    private static final class Secret {
        private final int value;

        private Secret(int value) {
            this.value = value;
        }

        private long twice() {
            return 2L * value;
        }

        Supplier<Long> later() {
            return this::twice;
        }
    }

    @Override
    public List<Object> get() {
        captures(1L << 40, 0.1, 'x');
        conversions();
        references();
        records();
        return results;
    }

    private void captures(long wide, double real, char letter) {
        BiFunction<String, Integer, String> all = (text, n) -> text + wide + real + letter + n + results.size();
        results.add(all.apply("a", 7));
        results.add(((Named) () -> "reader").greeting().get());
        results.add(constant() == constant());
        results.add(((Supplier<String> & Serializable) () -> "kept").get());
    }

    private static Runnable constant() {
        return () -> {};
    }

    private void conversions() {
        results.add(((IntToDoubleFunction) Math::sqrt).applyAsDouble(2));
        results.add(((ToDoubleFunction<Integer>) Math::sqrt).applyAsDouble(3));
        results.add(((ToDoubleFunction<String>) String::length).applyAsDouble("four"));
        results.add(((ToLongFunction<String>) Integer::valueOf).applyAsLong("-5"));
        results.add(((ToIntFunction<Character>) Integer::signum).applyAsInt('c'));
        results.add(((ToDoubleFunction<String>) Map.of("k", 6)::get).applyAsDouble("k"));
        results.add(((Predicate<String>) Map.of("k", true)::get).test("k"));
        results.add(((Function<Double, Long>) Math::round).apply(2.5));
        results.add(((Function<Byte, String>) Long::toHexString).apply((byte) -1));
        results.add(((IntFunction<String>) "n"::repeat).apply(3));
        ((LongConsumer) results::add).accept(8);
        ((Consumer<Double>) Math::abs).accept(9.0);
        results.add(failure(() -> ((ToDoubleFunction<String>) Map.<String, Double>of()::get).applyAsDouble("none")));
        results.add(failure(() -> polluted(String::length).applyAsDouble(1)));
    }

    @SuppressWarnings("unchecked")
    private static ToDoubleFunction<Object> polluted(ToDoubleFunction<String> function) {
        return (ToDoubleFunction<Object>) (ToDoubleFunction<?>) function;
    }

    private static String failure(DoubleSupplier work) {
        try {
            return "gave " + work.getAsDouble();
        } catch (RuntimeException e) {
            return e.getClass().getName();
        }
    }

    private void references() {
        results.add(Stream.of(1, 2).map(Secret::new).mapToLong(Secret::twice).sum());
        results.add(new Secret(4).later().get());
        results.add(Stream.of("bb", "a", "C")
                .sorted(Comparator.comparing(CharSequence::length).thenComparing(Object::toString))
                .toArray(String[]::new)[0]);
        results.add(((Function<String, List<String>>) List::of).apply("static, of an interface"));
    }

    private void records() {
        double[] cells = {1};
        List<Object> all = List.of(
                new Everything(true, (byte) -1, 'c', (short) -2, 3, 4L << 40, 5, 0.0, "t"),
                new Everything(true, (byte) -1, 'c', (short) -2, 3, 4L << 40, 5, -0.0, "t"),
                new Everything(false, (byte) -1, 'c', (short) -2, 3, 4L << 40, 5, 0.0, "t"),
                new Everything(true, (byte) -1, 'c', (short) -2, 3, 4L << 40, 5, 0.0, null),
                new Everything(true, (byte) 0, 'c', (short) 0, 1000, 0, Float.NaN, Double.NaN, null),
                new Everything(true, (byte) 0, 'c', (short) 0, 1000, 0, Float.NaN, Double.NaN, null),
                new Empty(),
                new Empty());
        for (Object one : all) {
            results.add(List.of(one.hashCode(), one.toString(), one.equals(null)));
            results.add(all.stream().map(one::equals).toList());
        }
        results.add(List.of(new Row(cells).equals(new Row(cells)), new Row(cells).equals(new Row(cells.clone()))));
    }
}
