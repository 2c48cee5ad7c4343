package org.quantail.api.service;

import java.util.List;
import java.util.Map;

/** Asks what some data hold. */
public final class DescribeRequest extends Request<DescribeRequest> {
    private static final List<RequestOption> OPTIONS =
            Options.join(List.of(Options.DATA, List.of(Options.DIAGNOSTICS)));

    private DescribeRequest(List<Data> data, Map<String, List<Object>> given) {
        super(data, given);
    }

    /** Returns a request for some data, with every option at its default. */
    public static DescribeRequest of(Data... data) {
        return new DescribeRequest(List.of(data), Map.of());
    }

    @Override
    DescribeRequest copy(List<Data> otherData, Map<String, List<Object>> otherValues) {
        return new DescribeRequest(otherData, otherValues);
    }

    @Override
    public List<RequestOption> options() {
        return OPTIONS;
    }

    /** Names the diagnostics, or {@code none}. By default there are all that apply. */
    public DescribeRequest tests(String... ids) {
        return withSome("tests", ids);
    }
}
