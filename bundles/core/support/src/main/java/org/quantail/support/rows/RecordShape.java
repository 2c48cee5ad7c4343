package org.quantail.support.rows;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quantail.api.backtest.TestResult;

/** Takes one type of record apart, and builds it again. A {@link TestResult} counts as one. */
final class RecordShape {
    private static final String EXACT = "p_exact";

    private final Class<?> type;
    private final Class<?> form;
    private final List<Method> accessors = new ArrayList<>();

    private record TestParts(
            double statistic, double pValue, boolean rejected, Optional<String> reason, Map<String, Object> details) {
        static TestParts of(TestResult test) {
            return new TestParts(
                    test.statistic().orElse(Double.NaN),
                    test.pValue().orElse(Double.NaN),
                    test.rejected(),
                    test.reason(),
                    test.details());
        }

        TestResult whole() {
            TestResult test = reason.map(TestResult::unavailable).orElseGet(() -> TestResult.of(statistic, pValue));
            for (Map.Entry<String, Object> detail : details.entrySet()) {
                test = detail.getValue() instanceof Double number
                        ? test.with(detail.getKey(), number)
                        : test.graded(detail.getKey(), detail.getValue().toString(), rejected);
            }
            return test.rejected() != rejected && details.get(EXACT) instanceof Double exact
                    ? test.withExactPValue(exact)
                    : test;
        }
    }

    RecordShape(Class<?> type) {
        this.type = type;
        this.form = type.equals(TestResult.class) ? TestParts.class : type;
        if (!form.isRecord()) {
            throw new IllegalArgumentException("A result cannot hold a " + type);
        }
        for (RecordComponent component : form.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            accessors.add(accessor);
        }
    }

    Class<?> type() {
        return type;
    }

    List<@Nullable Object> parts(Object value) {
        Object source = value instanceof TestResult test ? TestParts.of(test) : value;
        List<@Nullable Object> parts = new ArrayList<>();
        try {
            for (Method accessor : accessors) {
                parts.add(accessor.invoke(source));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return parts;
    }

    Object build(List<?> parts) {
        try {
            Constructor<?> constructor = form.getDeclaredConstructor(
                    accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            Object built = constructor.newInstance(parts.toArray());
            return built instanceof TestParts test ? test.whole() : built;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
