# Fits with effects and comparisons of groups by R's survival package, on simulated lives.
# Run with: Rscript test/references/life-effects.R > test/references/life-effects.json
suppressMessages(library(survival))
json <- function(x) {
  if (!is.list(x) && length(x) == 1) return(if (is.na(x)) "null" else if (is.character(x)) dQuote(x, FALSE) else tolower(format(x, digits = 12)))
  parts <- sapply(x, json)
  if (is.list(x) && !is.null(names(x))) paste0("{", paste0(dQuote(names(x), FALSE), ":", parts, collapse = ","), "}")
  else paste0("[", paste(parts, collapse = ","), "]")
}
set.seed(18)
z <- qnorm(0.95)
bounded <- function(value, error, back = identity) list(value = back(value), lower = back(value - z * error), upper = back(value + z * error))
ratio <- function(gain, df) list(statistic = 2 * gain, df = df, p = pchisq(2 * gain, df, lower.tail = FALSE))
arrhenius <- function(celsius) 1 / (8.617333e-5 * (celsius + 273.15))

simulated <- function(heat, load, maker) {
  rows <- length(heat)
  life <- signif(exp(-9 + 0.5 * arrhenius(heat) - 1.2 * log(load) + 0.4 * (maker == "B")) * rweibull(rows, 2), 4)
  limit <- signif(quantile(life, 0.8), 3)
  inspected <- seq_len(rows) %% 4 == 0 & life < limit
  data.frame(heat, load, maker, count = rep(c(1, 1, 2), length.out = rows),
    from = ifelse(inspected, floor(life / 200) * 200, pmin(life, limit)),
    to = ifelse(inspected, floor(life / 200) * 200 + 200, ifelse(life > limit, NA, life)))
}
lives <- function(data) with(data, Surv(ifelse(from == 0, NA, from), to, type = "interval2"))
control <- survreg.control(rel.tolerance = 1e-13, maxiter = 200)

# The columns are measured from the conditions of use, so that the intercept is the life there.
reference <- function(data, distribution, tests) {
  data <- transform(data, x1 = arrhenius(heat) - arrhenius(40), x2 = log(load), level = interaction(heat, load, maker, drop = TRUE))
  fitted <- function(terms, rows = data) {
    rows$y <- lives(rows)
    survreg(reformulate(terms, "y"), rows, weights = count, dist = distribution, control = control)
  }
  model <- fitted(c("x1", "x2", "maker"))
  errors <- sqrt(diag(vcov(model)))
  b10 <- predict(model, data.frame(x1 = 0, x2 = 0, maker = "A"), type = "uquantile", p = 0.1, se.fit = TRUE)
  result <- list(fits = list(list(
    logLikelihood = model$loglik[2],
    gammaLife = list(bounded(b10$fit[[1]], b10$se.fit[[1]], exp)),
    effects = lapply(2:4, function(term) list(coefficient = bounded(coef(model)[[term]], errors[[term]]))))))
  if (tests) {
    free <- fitted("level")$loglik[2]
    apart <- sum(sapply(split(data, data$level), function(rows) fitted("1", rows)$loglik[2]))
    result$lackOfFit <- ratio(free - model$loglik[2], nlevels(data$level) - 4)
    if (distribution != "exponential") {
      # The corrections for few failures: as in the F test, and Bartlett's.
      failures <- tapply(data$count * !is.na(data$to), data$level, sum)
      r <- sum(failures)
      k <- length(failures)
      result$lackOfFit$p <- pf(expm1(result$lackOfFit$statistic / r) * (r - k) / (k - 4), k - 4, r - k, lower.tail = FALSE)
      mean <- r * (digamma((r - k) / 2) - log(r)) - sum(failures * (digamma((failures - 1) / 2) - log(failures)))
      result$commonShape <- modifyList(ratio(apart - free, k - 1), list(p = ratio((apart - free) * (k - 1) / mean, k - 1)$p))
    }
  }
  list(distribution = distribution, expected = result)
}
effects <- function(data, tests) list(data = data, fits = lapply(c("weibull", "lognormal", "loglogistic", "exponential"), function(name) reference(data, name, tests)))

cells <- data.frame(heat = c(90, 90, 120, 120, 105, 105), load = c(2, 4, 2, 3, 3, 2), maker = c("A", "B", "B", "A", "A", "B"))[rep(1:6, each = 9), ]
scattered <- list(round(runif(50, 80, 130), 1), round(runif(50, 1.5, 4), 2), rep(c("A", "B"), 25))

group <- rep(c("A", "B", "C"), each = 16)
life <- round(rweibull(48, 2, c(A = 50, B = 60, C = 90)[group])) + 1
groups <- data.frame(group, time = pmin(life, 80), failed = life <= 80, entry = ifelse(seq_along(life) %% 3 == 0 & life > 20, 20, 0))
rank <- survdiff(Surv(time, failed) ~ group, groups)
weibull <- function(formula, rows = groups) survreg(formula, rows, control = control)
common <- weibull(Surv(time, failed) ~ group)
apart <- sum(sapply(split(groups, group), function(rows) weibull(Surv(time, failed) ~ 1, rows)$loglik[2]))
ratios <- lapply(2:3, function(term) bounded(coef(common)[[term]], sqrt(vcov(common)[term, term]), exp))

cat(json(list(
  effects = list(effects(with(cells, simulated(heat, load, maker)), TRUE), effects(do.call(simulated, scattered), FALSE)),
  groups = list(data = groups,
    expected = list(logRank = ratio(rank$chisq / 2, 2), likelihoodRatio = ratio(apart - common$loglik[1], 4), commonShape = ratio(apart - common$loglik[2], 2)[1:2],
      groups = lapply(1:3, function(index) list(expected = rank$exp[index], lifeRatio = c(list(list(value = 1)), ratios)[[index]]))),
    # The score test of Cox's exact likelihood is the log-rank test, and takes late entry.
    lateEntry = coxph(Surv(entry, time, failed) ~ group, groups, ties = "exact", iter.max = 0)$score))))
