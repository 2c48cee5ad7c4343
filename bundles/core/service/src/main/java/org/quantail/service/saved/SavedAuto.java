package org.quantail.service.saved;

import java.util.ArrayList;
import java.util.List;
import org.quantail.api.InputException;
import org.quantail.api.combination.Combination;
import org.quantail.api.result.Specification;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Combined;
import org.quantail.service.plan.Grid;
import org.quantail.service.plan.Model;
import org.quantail.service.run.Run;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonInput;

/** What the standing forecast was when its members were saved. Later settings do not change it. */
record SavedAuto(JsonInput json) {
    /** Returns the fields that record it. */
    static Fields fields(Combined auto) {
        return new Fields()
                .put("combination", auto.combination().label())
                .put(
                        "members",
                        auto.members().stream()
                                .map(member -> {
                                    if (member.model() == null) {
                                        throw new InputException("auto has the member " + member.label()
                                                + ", which has no estimates, so it cannot be saved.");
                                    }
                                    Specification names = member.specification();
                                    return new Fields()
                                            .put("mean", names.mean())
                                            .put("model", names.model())
                                            .put("dist", names.distribution())
                                            .put("method", names.method());
                                })
                                .toList());
    }

    /** Returns it as a row, with those of its members that are among one series' saved models. */
    Candidate row(Run run, List<Model> saved) {
        Grid grid = new Grid(run);
        List<Candidate> members = new ArrayList<>();
        for (JsonInput member : json.objects("members")) {
            List<String> key = List.of(member.text("mean"), member.text("model"), member.text("dist"), "");
            members.addAll(grid.withMethods(
                    saved.stream().filter(model -> model.key().equals(key)).toList(), List.of(member.text("method"))));
        }
        return Combined.auto(run.lease().resolve(Combination.class, json.text("combination")), members);
    }
}
