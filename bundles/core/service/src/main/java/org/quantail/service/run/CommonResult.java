package org.quantail.service.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quantail.api.result.Failure;
import org.quantail.api.result.Result;
import org.quantail.api.result.Unit;
import org.quantail.api.result.UsedPlugin;
import org.quantail.support.rows.JsonOutput;

/** A result that takes what all results have from a {@link ResultBuilder}. It must refer to no plugin, which may be undeployed. */
public interface CommonResult extends Result {
    /** Returns what the builder gathered. */
    ResultBuilder.Common common();

    @Override
    default Unit unit() {
        return common().unit();
    }

    @Override
    default List<String> warnings() {
        return common().warnings();
    }

    @Override
    default List<Failure> failures() {
        return common().failures();
    }

    @Override
    default List<UsedPlugin> plugins() {
        return common().plugins();
    }

    @Override
    default Map<String, String> testSummaries() {
        return Map.of();
    }

    @Override
    default Map<String, @Nullable Object> json() {
        return common().json();
    }

    @Override
    default void writeJson(OutputStream out) throws IOException {
        JsonOutput.write(json(), out);
    }
}
