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
    private final ChartColumns columns;
    private final SamplePlots shapes;
    private final Map<List<String>, List<JsonValue>> results;
    private final Map<String, List<List<String>>> cellsBySeries;
    private final Map<List<String>, Fields> charts = new HashMap<>();

    private final Map<List<String>, List<Fields>> spreads = new HashMap<>();

    Charts(ReportedRun run, ChartColumns columns) throws IOException {
        this.columns = columns;
        this.shapes = new SamplePlots(columns);
        this.results = run.resultsBy(result -> CsvRows.key(result, CsvRows.CELL));
        this.cellsBySeries = results.keySet().stream().collect(Collectors.groupingBy(cell -> cell.get(0)));
        if (run.json().get("verdicts").exists()) {
            CsvRows.read(run, "members.csv", CsvRows.CELL, this::addSpreads);
            CsvRows.read(run, "forecasts.csv", CsvRows.CELL, this::addForecasts);
            CsvRows.read(run, "estimates.csv", CsvRows.FIT, this::addEstimates);
        } else {
            CsvRows.read(run, "returns.csv", CsvRows.SERIES, this::addReturns);
            CsvRows.read(run, "residuals.csv", CsvRows.FIT, this::addResiduals);
            CsvRows.read(run, "curves.csv", CsvRows.FIT, this::addCurves);
            CsvRows.read(run, "regimes.csv", CsvRows.FIT, this::addRegimes);
        }
    }

    /** Returns the charts of a result's cell. */
    Optional<Fields> of(JsonValue result) {
        return Optional.ofNullable(charts.get(CsvRows.key(result, CsvRows.CELL)));
    }

    /** Returns the charts of each cell whose names begin with these. */
    private List<Fields> chartsOf(List<String> names) {
        return cellsBySeries.getOrDefault(names.get(0), List.of()).stream()
                .filter(cell -> cell.subList(0, names.size()).equals(names))
                .map(cell -> charts.computeIfAbsent(cell, key -> new Fields()))
                .toList();
    }

    private void addReturns(List<String> series, CsvRows rows) {
        double[] returns = rows.numbers("return");
        Fields days = columns.days(rows.texts("date"));
        int column = columns.add(returns);
        Fields shape = SamplePlots.canPlot(returns) ? shapes.ofReturns(returns) : null;
        chartsOf(series)
                .forEach(chart -> chart.put("days", days).put("returns", column).put("shape", shape));
    }

    private void addResiduals(List<String> fit, CsvRows rows) {
        for (Fields chart : chartsOf(fit)) {
            chart.put("sigma", rows.whole("sigma").map(columns::add));
            double[] shocks = rows.numbers("standardised");
            double[] unit = new double[shocks.length];
            Arrays.fill(unit, 1);
            rows.whole("pit")
                    .filter(pit -> SamplePlots.canPlot(shocks))
                    .map(pit -> shapes.ofModel("standardised residuals", shocks, scores(shocks, unit, pit), pit))
                    .ifPresent(shape -> chart.put("shape", shape));
        }
    }

    private void addCurves(List<String> fit, CsvRows rows) {
        for (Fields chart : chartsOf(fit)) {
            rows.by("curve")
                    .forEach((name, points) ->
                            points.whole("y").ifPresent(y -> chart.put(name, shapes.curve(points.numbers("x"), y))));
        }
    }

    private void addRegimes(List<String> fit, CsvRows rows) {
        List<Fields> regimes = rows.by("regime").values().stream()
                .map(days -> new Fields()
                        .put("filtered", days.whole("filtered").map(this::addProbabilities))
                        .put("smoothed", days.whole("smoothed").map(this::addProbabilities)))
                .toList();
        chartsOf(fit).forEach(chart -> chart.put("regimes", regimes));
    }

    /** In percent, to one decimal: a regime that is seldom likely would otherwise keep ten digits. */
    private int addProbabilities(double[] probabilities) {
        return columns.add(Arrays.stream(probabilities)
                .map(p -> Math.round(1000 * p) / 10.0)
                .toArray());
    }

    private void addEstimates(List<String> fit, CsvRows rows) {
        List<Fields> paths = new ArrayList<>();
        rows.by("parameter")
                .forEach((name, refits) -> refits.whole("estimate")
                        .ifPresent(values -> paths.add(new Fields()
                                .put("name", name)
                                .put("days", columns.days(refits.texts("date")))
                                .put("values", columns.add(values)))));
        chartsOf(fit).forEach(chart -> chart.put("estimates", paths));
    }

    /** Notes the lowest and highest VaR of a combination's members, at each level. */
    private void addSpreads(List<String> cell, CsvRows rows) {
        Map<String, CsvRows> byAlpha = rows.by("alpha");
        spreads.put(
                cell,
                results.getOrDefault(cell, List.of()).stream()
                        .map(result -> at(result, byAlpha))
                        .map(days -> {
                            int lowest = columns.add(days.numbers("lowest_var"));
                            return new Fields()
                                    .put("lowest", lowest)
                                    .put("highest", columns.add(days.numbers("highest_var"), lowest));
                        })
                        .toList());
    }

    private void addForecasts(List<String> cell, CsvRows rows) {
        List<JsonValue> levels = results.get(cell);
        if (levels == null) {
            return;
        }
        Map<String, CsvRows> byAlpha = rows.by("alpha");
        CsvRows first = at(levels.get(0), byAlpha);
        double[] returns = first.numbers("return");
        Optional<double[]> sigma = first.whole("sigma");
        Optional<Integer> sigmaColumn = sigma.map(columns::add);
        Fields chart = new Fields()
                .put("days", columns.days(first.texts("date")))
                .put("returns", columns.add(returns))
                .put("sigma", sigmaColumn);
        int guide = sigmaColumn.orElse(ChartColumns.PREVIOUS);
        List<Fields> limits = new ArrayList<>();
        for (JsonValue result : levels) {
            CsvRows forecasts = at(result, byAlpha);
            double[] valueAtRisk = forecasts.numbers("var");
            int column = columns.add(valueAtRisk, guide);
            limits.add(exceedances(result, returns, valueAtRisk)
                    .put("var", column)
                    .put("es", forecasts.whole("es").map(es -> columns.add(es, column))));
            guide = column;
        }
        Optional<Fields> shape = first.whole("pit")
                .flatMap(pit -> Optional.of(scores(returns, sigma.orElse(new double[pit.length]), pit))
                        .filter(SamplePlots::canPlot)
                        .map(scores -> shapes.ofModel("normal scores", scores, scores, pit)));
        charts.put(
                cell,
                chart.put("levels", limits)
                        .put("spreads", spreads.get(cell))
                        .put(
                                "shape",
                                shape.or(() -> Optional.of(returns)
                                        .filter(SamplePlots::canPlot)
                                        .map(shapes::ofReturns))));
    }

    private static CsvRows at(JsonValue result, Map<String, CsvRows> byAlpha) {
        CsvRows none = new CsvRows(List.of());
        CsvRows found = byAlpha.getOrDefault(CsvOutput.cell(result.get("alpha").value()), none)
                .by("side")
                .getOrDefault(result.get("side").text(), none);
        requireAgreement(result, "n", found.size());
        return found;
    }

    /** Exceedances are found here, at full precision, because rounding could make or hide one. */
    private static Fields exceedances(JsonValue result, double[] returns, double[] valueAtRisk) {
        double alpha = result.get("alpha").number();
        Side side = result.get("side").text().equals("long") ? Side.LONG : Side.SHORT;
        boolean[] hits = TrackRecord.of(alpha, side, returns, valueAtRisk).hits();
        List<Integer> days =
                IntStream.range(0, hits.length).filter(t -> hits[t]).boxed().toList();
        requireAgreement(result, "exceedances", days.size());
        return new Fields()
                .put("hits", days)
                .put("zones", BaselZones.of(hits.length, alpha).fields());
    }

    private static void requireAgreement(JsonValue result, String field, int found) {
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
