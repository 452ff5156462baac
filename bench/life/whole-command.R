# What a user of R would run for one Weibull fit with bounds.
suppressMessages(library(survival))
lives <- read.csv(commandArgs(trailingOnly = TRUE)[1])
fit <- survreg(Surv(time, status) ~ 1, lives)
cat(1 / fit$scale, confint(fit, level = 0.9))
