package org.quantail.api.service;

import java.util.List;
import java.util.Map;
import org.quantail.api.InputException;

/** Asks for paths of returns. */
public final class SimulateRequest extends ModelRequest<SimulateRequest> {
    private static final List<RequestOption> OPTIONS = Options.join(List.of(
            Options.DATA,
            Options.MODELS,
            Options.EXTENSIONS,
            List.of(
                    RequestOption.integer("days", "N", 1, 1_000_000, "The length of each path. Default: 250.")
                            .byDefault("250"),
                    RequestOption.integer("paths", "N", 1, 1_000_000, "How many paths. Default: 1.")
                            .byDefault("1"),
                    Options.seed("Default: 1."),
                    Options.THREADS)));

    private SimulateRequest(List<Data> data, Map<String, List<Object>> given) {
        super(data, given);
    }

    /** Returns a request for paths that carry on from some data. With none, {@link #fix} must give every parameter. */
    public static SimulateRequest of(Data... data) {
        return new SimulateRequest(List.of(data), Map.of());
    }

    @Override
    SimulateRequest copy(List<Data> otherData, Map<String, List<Object>> otherValues) {
        return new SimulateRequest(otherData, otherValues);
    }

    @Override
    public List<RequestOption> options() {
        return OPTIONS;
    }

    /** Sets the length of each path. By default it is 250. */
    public SimulateRequest days(int days) {
        return with("days", String.valueOf(days));
    }

    /** Sets the number of paths. By default there is one. */
    public SimulateRequest paths(int count) {
        return with("paths", String.valueOf(count));
    }

    /** Sets the seed. By default it is 1. */
    public SimulateRequest seed(long seed) {
        return with("seed", String.valueOf(seed));
    }

    @Override
    boolean needsData() {
        return false;
    }

    @Override
    public void check() {
        super.check();
        if (data().isEmpty()
                && (has("measure")
                        || has("measure-unit")
                        || Options.DATA.stream().map(RequestOption::name).anyMatch(this::has))) {
            throw new InputException(
                    "the options that read a file cannot apply without one. Name a file, or leave them out.");
        }
    }
}
