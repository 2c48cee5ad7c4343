package org.quantail.toolkit.statespace;

import org.quantail.api.model.Gradient;

/** Collects derivatives of a log-likelihood by the quantities that the estimators use, and turns them into the model's. */
final class Slopes {
    private final Observations data;
    private final StateEquation equation;
    private final double[] byTerm = new double[DensityTable.SIZE];
    private final double[] byLogSize;
    private double byLogFloor;
    private double byPhi;
    private double byLeverage;
    private double byStepVariance;
    private double byFirstVariance;

    Slopes(Observations data) {
        this.data = data;
        this.equation = data.equation();
        this.byLogSize = new double[data.days()];
    }

    /** Takes the derivative by a day's ln f(z) at a state, and returns that by the state. */
    double throughDensity(int day, double h, double derivative) {
        double byU = derivative * data.table().slope(data.side(day), data.logSizes()[day] - h / 2, derivative, byTerm);
        byLogSize[day] += byU;
        return (data.floor().isAbove(data.shocks()[day]) ? throughFloor(day, h, derivative) : 0) - byU / 2;
    }

    private double throughFloor(int day, double h, double derivative) {
        double shock = data.shocks()[day];
        double weight = derivative * Math.exp(-h);
        byLogSize[day] += weight * shock * shock;
        byLogFloor -= weight * data.floor().size() * data.floor().size();
        return derivative * data.floor().penalty(shock, h);
    }

    /** Takes the derivative by the mean of tomorrow's state, and returns that by today's. */
    double throughMean(int day, double h, double lever, double derivative) {
        byPhi += derivative * h;
        if (lever == 0) {
            return derivative * equation.phi;
        }
        byLeverage += derivative * lever;
        double byU = Math.abs(lever) < StateEquation.LARGEST_SHOCK ? derivative * equation.leverage * lever : 0;
        byLogSize[day] += byU;
        return derivative * equation.phi - byU / 2;
    }

    /** Takes the derivative by {@link StateEquation#variance}. */
    void throughVariance(int day, double derivative) {
        if (day == 0) {
            byFirstVariance += derivative;
        } else {
            byStepVariance += derivative;
        }
    }

    /** Passes everything on, with the effect of the term −ln(scale) that each day's log density has. */
    void addTo(double[] byResidual, Gradient gradient) {
        double byLogScale = -data.days() - byLogFloor;
        for (int t = 0; t < byLogSize.length; t++) {
            byLogScale -= byLogSize[t];
            byResidual[t] += byLogSize[t] == 0 ? 0 : byLogSize[t] / (data.shocks()[t] * equation.scale);
            byResidual[t] +=
                    byLogFloor * Math.signum(data.shocks()[t]) / data.floor().total();
        }
        equation.chain(
                new StateEquation.Derivatives(byLogScale, byPhi, byLeverage, byStepVariance, byFirstVariance),
                gradient);
        gradient.addThrough(
                law -> DensityTable.of(law).map(table -> table.weighted(byTerm)).orElse(Double.NaN), 1);
    }
}
