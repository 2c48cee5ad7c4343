package org.quantail.service.forecast;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quantail.api.result.Allocation;
import org.quantail.api.result.DayRange;
import org.quantail.api.result.Forecast;
import org.quantail.api.result.Interval;
import org.quantail.api.result.Specification;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.support.rows.Fields;

/** One candidate's forecast at one level, for the period after a series. */
record LevelForecast(
        String series,
        Specification specification,
        Level level,
        DayRange history,
        int horizon,
        double sigma,
        Risk risk,
        OptionalDouble position,
        Optional<Risk> amount,
        List<Detail> details,
        Optional<Allocation> allocation,
        List<Forecast> members,
        Uncertainty uncertainty)
        implements Forecast {

    Fields fields() {
        Fields fields = Fields.of(series, specification)
                .at(level, horizon)
                .put("as_of", history.to())
                .put("sigma", sigma)
                .put("var", risk.valueAtRisk())
                .put("es", risk.expectedShortfall());
        amount().ifPresent(money -> fields.put("position", position())
                .put("var_amount", money.valueAtRisk())
                .put("es_amount", money.expectedShortfall()));
        uncertainty.addTo(fields, amount.isPresent());
        Fields figures = new Fields();
        details.forEach(detail -> figures.put(
                detail.name(), new Fields().put("estimate", detail.estimate()).put("se", detail.standardError())));
        if (!members.isEmpty()) {
            fields.put(
                    "members",
                    members.stream()
                            .map(member -> Fields.ofMember(member.specification())
                                    .put("var", member.risk().valueAtRisk())
                                    .put("es", member.risk().expectedShortfall()))
                            .toList());
        }
        return fields.put("details", figures);
    }

    @Override
    public Optional<Interval> interval() {
        return uncertainty.interval();
    }

    @Override
    public Optional<Interval> amountInterval() {
        return uncertainty.amount();
    }

    @Override
    public Optional<String> intervalWithheld() {
        return uncertainty.withheld();
    }
}
