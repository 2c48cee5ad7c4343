# Times R's tseries and fGarch on the returns in a file, for one case.
# Prints: case, workload, CPU milliseconds, log-likelihood, peer.
arguments <- commandArgs(trailingOnly = TRUE)
returns <- scan(arguments[1], quiet = TRUE)

report <- function(package, case, repeats, loglik) {
  if (case == arguments[2] && suppressMessages(requireNamespace(package, quietly = TRUE))) {
    value <- suppressWarnings(loglik())
    round <- function() sum(system.time(for (i in seq_len(repeats)) suppressWarnings(loglik()))[1:2])
    cat(case, "fit", 1000 * min(replicate(3, round())) / repeats, format(value, digits = 12),
        paste(package, packageVersion(package)), sep = ",")
    cat("\n")
  }
}

report("tseries", "garch normal zero-mean", 50, function() {
  as.numeric(logLik(tseries::garch(returns, trace = FALSE)))
})
for (dist in list(c("normal", "norm"), c("t", "std"))) {
  report("fGarch", paste("garch", dist[1]), 1, function() {
    -fGarch::garchFit(~ garch(1, 1), returns, cond.dist = dist[2], trace = FALSE)@fit$llh
  })
}
