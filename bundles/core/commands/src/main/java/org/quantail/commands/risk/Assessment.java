package org.quantail.commands.risk;

import java.util.List;
import java.util.Map;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.risk.Risk;
import org.quantail.engine.forecast.Job;

/** The tests and scores of one combination's forecasts for one series, at each of the job's levels. */
record Assessment(Input input, Combination cell, Job job, int periods, int failedRefits, List<AtLevel> levels) {
    /** The tests and scores at one level, by id. A score that does not exist is NaN. */
    record AtLevel(int exceedances, Risk average, Map<String, TestResult> tests, Map<String, Double> scores) {
        double score(String id) {
            return scores.getOrDefault(id, Double.NaN);
        }

        List<String> rejections() {
            return tests.entrySet().stream()
                    .filter(test -> test.getValue().rejected())
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }

    int firstDay() {
        return job.refits().get(0).firstDay();
    }

    int endDay() {
        return firstDay() + periods * job.horizon();
    }
}
