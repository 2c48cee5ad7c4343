package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Level;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.verdict.Assessment;
import org.quantail.commands.verdict.Capital;
import org.quantail.commands.verdict.Unit;
import org.quantail.engine.work.Workers;
import org.quantail.series.ReadOptions;
import org.quantail.support.rows.Fields;
import picocli.CommandLine;

/** Judges forecasts that were made elsewhere. */
@CommandLine.Command(
        name = "evaluate",
        modelTransformer = ProfitAndLossHelp.class,
        description = {
            "Test and rank VaR forecasts that were made elsewhere.",
            "Each row has a period's P&L or return (--column, gains positive), and the forecasts that were made for"
                    + " that period, all in one unit. VaR and ES may be positive or negative numbers."
        },
        footer = {
            "  quantail evaluate desk.csv --column pnl --var var99 --alpha 0.01",
            "  quantail evaluate desk.csv --column pnl --var current,proposed --alpha 0.01",
            "  quantail evaluate desk.csv --column pnl --var v99,v975 --es e99,e975 --alpha 0.01,0.025"
        })
final class EvaluateCommand implements Command {
    @CommandLine.Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "P&L and forecasts. - is standard input.")
    private List<String> files = new ArrayList<>();

    @CommandLine.Mixin
    private DataOptions data;

    @CommandLine.Mixin
    private BookOptions columns;

    @CommandLine.Mixin
    private JudgeOptions judging;

    @CommandLine.Option(
            names = "--seed",
            paramLabel = "N",
            order = 79,
            description = "For simulated p-values and the bootstrap. Default: 1.")
    private Long seed = 1L;

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            order = 80,
            description = "Default: all cores. The results are the same on any number.")
    private Integer threads = Runtime.getRuntime().availableProcessors();

    @CommandLine.Mixin
    OutputOptions output;

    @Override
    public Report run(Invocation invocation) {
        Findings findings = new Findings(invocation);
        columns.check(data.columns());
        checkCapital();
        ReadOptions.Content content = data.readOptions().content();
        List<Book> books = read(new InputReader(invocation, data, findings), content, findings);
        if (books.isEmpty()) {
            return findings.report(() -> "");
        }
        List<Level> levels = books.get(0).levels();
        judging.checkCapital(levels, columns.horizon());
        Judges judges = Judges.chosen(invocation, judging, levels, seed, findings);
        try (Workers workers = new Workers(
                        Limits.within("--threads", threads, 1, 1024),
                        invocation.settings().seconds("plugin.timeout"));
                ForecastsFile daily = ForecastsFile.open(invocation, judging.forecasts, files, false)) {
            Unit unit = content == ReadOptions.Content.PRICES ? Unit.AS_GIVEN : Unit.PERCENT;
            Jury jury = new Jury(judges, judging, new Panel(workers, findings), Optional.empty(), unit);
            for (Book book : books) {
                for (Book.Forecasts model : book.models()) {
                    enter(jury, book, model, findings);
                    if (daily != null) {
                        daily.write(book, model);
                    }
                }
                jury.settle();
            }
            if (daily != null) {
                daily.commit();
            }
            return jury.report();
        }
    }

    private void checkCapital() {
        boolean fromColumn = !columns.tenDay.isEmpty();
        if (judging.capital && judging.sqrtTime == fromColumn) {
            throw new InputException("--capital needs a 10-day VaR. Either name its column with --ten-day-var, or add"
                    + " --sqrt-time to scale the one-day VaR.");
        }
        if (fromColumn && !judging.capital) {
            throw new InputException("--ten-day-var is for the capital charge. Add --capital.");
        }
    }

    private List<Book> read(InputReader reader, ReadOptions.Content content, Findings findings) {
        List<String> distinct = files.stream().distinct().toList();
        boolean stemsDiffer =
                distinct.stream().map(InputReader::stem).distinct().count() == distinct.size();
        List<Book> books = new ArrayList<>();
        for (String file : distinct) {
            String name = stemsDiffer ? InputReader.stem(file) : file;
            try {
                Book book = new BookReader(columns, content, warning -> findings.warn(name + ": " + warning))
                        .read(name, reader.table(file), data.columns().get(0));
                if (!books.isEmpty() && !book.levels().equals(books.get(0).levels())) {
                    throw new InputException("its columns are named for other levels than those of "
                            + books.get(0).trial().series() + ". Evaluate it in a run of its own.");
                }
                books.add(book);
            } catch (InputException e) {
                findings.fail(Combination.NONE.fields(name), file + ": " + e.getMessage(), e);
            }
        }
        return books;
    }

    private void enter(Jury jury, Book book, Book.Forecasts model, Findings findings) {
        jury.add(
                book.trial(),
                new Jury.Entrant(
                        model.label(),
                        0,
                        index -> identity(book, model, index),
                        (level, tested) -> capital(model, level, tested),
                        findings::add),
                model.records());
    }

    private Fields identity(Book book, Book.Forecasts model, int index) {
        return Plan.atLevel(book.names(model), book.levels().get(index), columns.horizon())
                .put("column", book.column())
                .put("var_column", model.columns().get(index));
    }

    private Capital capital(Book.Forecasts model, Level level, Assessment.AtLevel tested) {
        Capital.Source source = judging.sqrtTime ? Capital.Source.SQRT_TIME : Capital.Source.COLUMN;
        TrackRecord oneDay = model.at(level).orElseThrow();
        if (oneDay.size() < Capital.BACKTEST_DAYS) {
            return Capital.tooShort(source, oneDay.size());
        }
        double[] shortfall = model.at(new Level(Capital.ES_ALPHA, level.side()))
                .filter(record -> judging.sqrtTime)
                .flatMap(TrackRecord::expectedShortfall)
                .orElse(new double[0]);
        return Capital.of(source, tested, model.tenDay().orElse(oneDay.valueAtRisk()), shortfall);
    }
}
