package org.quantail.diagnostic.stability;

import java.util.OptionalInt;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;

/** The option {@code lags}, which is a whole number or is left to the test. */
final class LagOption {
    private static final String NAME = "lags";
    private static final String AUTO = "auto";

    private LagOption() {}

    static Option of(String rule) {
        return Option.text(NAME, AUTO, "a whole number from 0 to 999, or auto for " + rule);
    }

    static OptionalInt read(Arguments arguments) {
        String text = arguments.text(NAME);
        if (text.equals(AUTO)) {
            return OptionalInt.empty();
        }
        if (!text.matches("[0-9]{1,3}")) {
            throw new InputException("lags is '" + text + "', but must be auto or a whole number from 0 to 999.");
        }
        return OptionalInt.of(Integer.parseInt(text));
    }
}
