# Writes repairable.json: Rscript test/references/repairable.R
# A simulated fleet with a rising flow, its mean cumulative function from the survival package,
# and its power law from a general optimiser with a numerical Hessian.
library(survival)
set.seed(7)
ends <- round(runif(14, 400, 1000))
ages <- lapply(ends, function(end) {
  all <- unique(round(220 * (cumsum(rexp(60)) / rgamma(1, 5, 5))^(1 / 1.6)))
  all[all > 0 & all < end]
})

rows <- do.call(rbind, lapply(seq_along(ends), function(i)
  data.frame(id = i, from = c(0, ages[[i]]), to = c(ages[[i]], ends[i]), failed = c(rep(1, length(ages[[i]])), 0))))
curve <- survfit(Surv(from, to, failed) ~ 1, data = rows, id = id, robust = TRUE)
steps <- curve$n.event > 0

t <- unlist(ages)
minusLog <- function(p) {
  shape <- exp(p[1]); scale <- exp(p[2])
  sum((ends / scale)^shape) - sum(log(shape / scale) + (shape - 1) * log(t / scale))
}
best <- optim(c(0, 5), minusLog, method = "BFGS", hessian = TRUE, control = list(reltol = 1e-15, ndeps = c(1e-5, 1e-5)))
covariance <- solve(best$hessian)
margin <- qnorm(0.95) * sqrt(diag(covariance))
bounded <- function(k) list(value = exp(best$par[k]), lower = exp(best$par[k] - margin[k]), upper = exp(best$par[k] + margin[k]))
logAhead <- function(p) log(sum(((ends + 100) / exp(p[2]))^exp(p[1]) - (ends / exp(p[2]))^exp(p[1])))
slope <- sapply(1:2, function(k) (logAhead(best$par + 1e-6 * (1:2 == k)) - logAhead(best$par - 1e-6 * (1:2 == k))) / 2e-6)

jsonlite::write_json(list(
  machines = lapply(seq_along(ends), function(i) list(end = ends[i], ages = I(ages[[i]]))),
  mcf = list(time = curve$time[steps], value = curve$cumhaz[steps], error = curve$std.chaz[steps]),
  laplace = sum(t - rep(ends, lengths(ages)) / 2) / sqrt(sum(lengths(ages) * ends^2) / 12),
  shape = bounded(1), scale = bounded(2),
  ahead = list(mean = exp(logAhead(best$par)), logVariance = drop(slope %*% covariance %*% slope))
), "test/references/repairable.json", auto_unbox = TRUE, digits = I(12))
