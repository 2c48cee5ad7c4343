package org.quantail.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.support.rows.CsvOutput;
import org.quantail.support.rows.Fields;
import org.quantail.toolkit.backtests.Pits;

/** What the page draws for each cell of a run, read from the run's CSV files. */
final class Charts {
    private final Columns columns;
    private final Shapes shapes;
    private final Map<List<String>, List<Node>> results;
    private final Map<String, List<List<String>>> cellsBySeries;
    private final Map<List<String>, Fields> charts = new HashMap<>();

    Charts(Run run, Columns columns) throws IOException {
        this.columns = columns;
        this.shapes = new Shapes(columns);
        this.results = run.resultsBy(result -> Rows.key(result, Rows.CELL));
        this.cellsBySeries = results.keySet().stream().collect(Collectors.groupingBy(cell -> cell.get(0)));
        if (run.json().get("verdicts").exists()) {
            Rows.read(run, "forecasts.csv", Rows.CELL, this::addForecasts);
            Rows.read(run, "estimates.csv", Rows.FIT, this::addEstimates);
        } else {
            Rows.read(run, "returns.csv", Rows.SERIES, this::addReturns);
            Rows.read(run, "residuals.csv", Rows.FIT, this::addResiduals);
            Rows.read(run, "curves.csv", Rows.FIT, this::addCurves);
        }
    }

    /** Returns the charts of a result's cell. */
    Optional<Fields> of(Node result) {
        return Optional.ofNullable(charts.get(Rows.key(result, Rows.CELL)));
    }

    /** Returns the charts of each cell whose names begin with these. */
    private List<Fields> chartsOf(List<String> names) {
        return cellsBySeries.getOrDefault(names.get(0), List.of()).stream()
                .filter(cell -> cell.subList(0, names.size()).equals(names))
                .map(cell -> charts.computeIfAbsent(cell, key -> new Fields()))
                .toList();
    }

    private void addReturns(List<String> series, Rows rows) {
        double[] returns = rows.numbers("return");
        Fields days = columns.days(rows.texts("date"));
        int column = columns.add(returns);
        Fields shape = Shapes.canPlot(returns) ? shapes.ofReturns(returns) : null;
        chartsOf(series)
                .forEach(chart -> chart.put("days", days).put("returns", column).put("shape", shape));
    }

    private void addResiduals(List<String> fit, Rows rows) {
        for (Fields chart : chartsOf(fit)) {
            chart.put("sigma", rows.whole("sigma").map(columns::add));
            double[] shocks = rows.numbers("standardised");
            double[] unit = new double[shocks.length];
            Arrays.fill(unit, 1);
            rows.whole("pit")
                    .filter(pit -> Shapes.canPlot(shocks))
                    .map(pit -> shapes.ofModel("standardised residuals", shocks, scores(shocks, unit, pit), pit))
                    .ifPresent(shape -> chart.put("shape", shape));
        }
    }

    private void addCurves(List<String> fit, Rows rows) {
        for (Fields chart : chartsOf(fit)) {
            rows.by("curve")
                    .forEach((name, points) ->
                            points.whole("y").ifPresent(y -> chart.put(name, shapes.curve(points.numbers("x"), y))));
        }
    }

    private void addEstimates(List<String> fit, Rows rows) {
        List<Fields> paths = new ArrayList<>();
        rows.by("parameter")
                .forEach((name, refits) -> refits.whole("estimate")
                        .ifPresent(values -> paths.add(new Fields()
                                .put("name", name)
                                .put("days", columns.days(refits.texts("date")))
                                .put("values", columns.add(values)))));
        chartsOf(fit).forEach(chart -> chart.put("estimates", paths));
    }

    private void addForecasts(List<String> cell, Rows rows) {
        List<Node> levels = results.get(cell);
        if (levels == null) {
            return;
        }
        Map<String, Rows> byAlpha = rows.by("alpha");
        Rows first = at(levels.get(0), byAlpha);
        double[] returns = first.numbers("return");
        Optional<double[]> sigma = first.whole("sigma");
        Optional<Integer> sigmaColumn = sigma.map(columns::add);
        Fields chart = new Fields()
                .put("days", columns.days(first.texts("date")))
                .put("returns", columns.add(returns))
                .put("sigma", sigmaColumn);
        int guide = sigmaColumn.orElse(Columns.PREVIOUS);
        List<Fields> limits = new ArrayList<>();
        for (Node result : levels) {
            Rows forecasts = at(result, byAlpha);
            double[] valueAtRisk = forecasts.numbers("var");
            int column = columns.add(valueAtRisk, guide);
            limits.add(exceedances(result, returns, valueAtRisk)
                    .put("var", column)
                    .put("es", forecasts.whole("es").map(es -> columns.add(es, column))));
            guide = column;
        }
        Optional<Fields> shape = first.whole("pit")
                .flatMap(pit -> Optional.of(scores(returns, sigma.orElse(new double[pit.length]), pit))
                        .filter(Shapes::canPlot)
                        .map(scores -> shapes.ofModel("normal scores", scores, scores, pit)));
        charts.put(
                cell,
                chart.put("levels", limits)
                        .put(
                                "shape",
                                shape.or(() -> Optional.of(returns)
                                        .filter(Shapes::canPlot)
                                        .map(shapes::ofReturns))));
    }

    private static Rows at(Node result, Map<String, Rows> byAlpha) {
        Rows none = new Rows(List.of());
        Rows found = byAlpha.getOrDefault(CsvOutput.cell(result.get("alpha").value()), none)
                .by("side")
                .getOrDefault(result.get("side").text(), none);
        requireAgreement(result, "n", found.size());
        return found;
    }

    /** Exceedances are found here, at full precision, because rounding could make or hide one. */
    private static Fields exceedances(Node result, double[] returns, double[] valueAtRisk) {
        double alpha = result.get("alpha").number();
        Side side = result.get("side").text().equals("long") ? Side.LONG : Side.SHORT;
        boolean[] hits = TrackRecord.of(alpha, side, returns, valueAtRisk).hits();
        List<Integer> days =
                IntStream.range(0, hits.length).filter(t -> hits[t]).boxed().toList();
        requireAgreement(result, "exceedances", days.size());
        return new Fields()
                .put("hits", days)
                .put("zones", Zones.of(hits.length, alpha).fields());
    }

    private static void requireAgreement(Node result, String field, int found) {
        if (result.get(field).number() != found) {
            throw new InputException(
                    "the daily forecasts of " + result.get("label").text() + " on "
                            + result.get("series").text() + " give " + field + " = " + found + ", and its result says "
                            + result.get(field).text() + ". Do two series or models have names that look alike?");
        }
    }

    /** Returns the normal scores that the backtests use. The level and VaR of the record play no part in them. */
    private static double[] scores(double[] returns, double[] sigma, double[] pit) {
        TrackRecord record = TrackRecord.of(0.5, Side.LONG, returns, returns);
        return Pits.normalScores(record.withPit(pit).withSigma(sigma));
    }
}
