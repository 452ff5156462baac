# Times R's survival package on the files that bench/life.mjs wrote, and prints JSON.
suppressMessages(library(survival))
files <- commandArgs(trailingOnly = TRUE)
read_lives <- function(file) {
  values <- readBin(file, "double", file.size(file) / 8)
  rows <- length(values) / 2
  list(time = values[1:rows], failed = values[rows + 1:rows])
}
timed <- function(work, runs = 3) {
  seconds <- replicate(runs, system.time(value <<- work())[["elapsed"]])
  sprintf('{"seconds":%.6f,"value":%.15g}', median(seconds), value)
}
control <- survreg.control()
fit <- function(time, failed, law) {
  survreg.fit(matrix(1, length(time)), cbind(log(time), failed), NULL, NULL, NULL, control, survreg.distributions[[law]])$coefficients
}
large <- read_lives(files[1])
small <- read_lives(files[2])
samples <- lapply(split(seq_along(small$time), (seq_along(small$time) - 1) %/% 100), function(rows) lapply(small, `[`, rows))
stressed <- matrix(readBin(files[3], "double", file.size(files[3]) / 8), ncol = 5)
with_effects <- function() {
  x <- cbind(1, 1 / (8.617333e-5 * (stressed[, 3] + 273.15)), log(stressed[, 4]), stressed[, 5])
  survreg.fit(x, cbind(log(stressed[, 1]), stressed[, 2]), NULL, NULL, NULL, control, survreg.distributions$extreme)$coefficients[[2]]
}
results <- c(
  effects = timed(with_effects),
  weibull = timed(function() unname(exp(-fit(large$time, large$failed, "extreme")[2]))),
  lognormal = timed(function() unname(exp(fit(large$time, large$failed, "gaussian")[2]))),
  many = timed(function() mean(sapply(samples, function(one) exp(-fit(one$time, one$failed, "extreme")[2])))),
  curve = timed(function() { curve <- survfit(Surv(large$time, large$failed) ~ 1, timefix = FALSE); tail(curve$surv[curve$time <= 1000], 1) }, 1)
)
cat("{", paste0('"', names(results), '":', results, collapse = ","), "}")
