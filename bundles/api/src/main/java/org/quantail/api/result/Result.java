package org.quantail.api.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** What every answer of the risk service has. It needs no closing, and outlives the service. */
@ProviderType
public interface Result {
    /** Returns what the figures are measured in. */
    Unit unit();

    /** Returns the reasons to doubt the figures. Show them wherever the figures go. */
    List<String> warnings();

    /** Says why each model, series or test that is missing from the figures failed. It is empty if none did. */
    List<Failure> failures();

    /** Returns the plugins that were used. */
    List<UsedPlugin> plugins();

    /** Says what each of the tests that were run looks for, by its id. */
    Map<String, String> testSummaries();

    /** Returns the object that the command prints as JSON, as maps, lists, text, numbers, booleans and nulls. */
    Map<String, @Nullable Object> json();

    /** Writes that object as the command does, in UTF-8, and leaves the stream open. */
    void writeJson(OutputStream out) throws IOException;
}
