package org.quantail.numerics.sv;

import org.quantail.api.model.Gradient;

/** Collects derivatives of a log-likelihood by the quantities that the estimators use, and turns them into the model's. */
final class Slopes {
    private final Observations data;
    private final Dynamics dynamics;
    private final double[] byTerm = new double[DensityTable.SIZE];
    private final double[] byLogSize;
    private double byLogFloor;
    private double byPhi;
    private double byPush;
    private double byStepVariance;
    private double byStationaryVariance;

    Slopes(Observations data) {
        this.data = data;
        this.dynamics = data.dynamics();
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
            return derivative * dynamics.phi();
        }
        byPush += derivative * lever;
        double byU = Math.abs(lever) < Dynamics.LARGEST_SHOCK ? derivative * dynamics.push() * lever : 0;
        byLogSize[day] += byU;
        return derivative * dynamics.phi() - byU / 2;
    }

    /** Takes the derivative by {@link Dynamics#variance}. */
    void throughVariance(int day, double derivative) {
        if (day == 0) {
            byStationaryVariance += derivative;
        } else {
            byStepVariance += derivative;
        }
    }

    /** Passes everything on, with the effect of the term −ln(scale) that each day's log density has. */
    void addTo(double[] byResidual, Gradient gradient) {
        double byLogScale = -data.days() - byLogFloor;
        for (int t = 0; t < byLogSize.length; t++) {
            byLogScale -= byLogSize[t];
            byResidual[t] += byLogSize[t] == 0 ? 0 : byLogSize[t] / (data.shocks()[t] * dynamics.scale());
            byResidual[t] +=
                    byLogFloor * Math.signum(data.shocks()[t]) / data.floor().total();
        }
        double phi = dynamics.phi();
        double sigma = dynamics.sigma();
        double byLogStationary = byStationaryVariance * dynamics.stationaryVariance();
        gradient.add(Dynamics.SCALE, byLogScale / dynamics.scale());
        gradient.add(Dynamics.PHI, byPhi + byLogStationary * 2 * phi / ((1 - phi) * (1 + phi)));
        gradient.add(
                Dynamics.SIGMA,
                byPush * dynamics.rho() + 2 * (byStepVariance * dynamics.stepVariance() + byLogStationary) / sigma);
        if (dynamics.leveraged()) {
            gradient.add(Dynamics.RHO, sigma * (byPush - 2 * byStepVariance * dynamics.push()));
        }
        gradient.addThrough(
                law -> DensityTable.of(law).map(table -> table.weighted(byTerm)).orElse(Double.NaN), 1);
    }
}
