# Reference fits and curves from R's survival package, on simulated samples: Rscript test/references/life-survival.R
suppressMessages({ library(survival); library(jsonlite) })
set.seed(11)
z <- qnorm(0.95)

life <- round(rweibull(40, 1.7, 900)); limit <- round(runif(40, 100, 1500), -1)
censored <- data.frame(from = pmin(life, limit), to = ifelse(life <= limit, life, NA), count = sample(1:3, 40, TRUE))
life <- rlnorm(60, 5, 0.6); from <- round(life * runif(60, 0.5, 1)); to <- round(life * runif(60, 1.05, 1.6))
kind <- sample(c("exact", "right", "left", "interval"), 60, TRUE)
mixed <- data.frame(from = ifelse(kind == "left", NA, from), to = ifelse(kind == "right", NA, ifelse(kind == "exact", from, to)), count = 1)

bounded <- function(value, error, back) list(value = back(value), lower = back(value - z * error), upper = back(value + z * error))
fit <- function(data, name) {
  model <- survreg(Surv(from, to, type = "interval2") ~ 1, data, weights = count, dist = sub("^normal", "gaussian", name),
                   control = survreg.control(rel.tolerance = 1e-13))
  back <- if (name == "normal") identity else exp
  errors <- sqrt(diag(model$var)); location <- unname(coef(model))
  spread <- function(sign) bounded(sign * log(model$scale), errors[[2]], exp)
  parameters <- switch(name,
    exponential = list(rate = bounded(-location, errors[[1]], exp)),
    normal = list(mean = bounded(location, errors[[1]], identity), sd = spread(1)),
    lognormal = list(mu = bounded(location, errors[[1]], identity), sigma = spread(1)),
    list(shape = spread(-1), scale = bounded(location, errors[[1]], exp)))
  tenth <- predict(model, data[1, ], type = "uquantile", p = 0.1, se.fit = TRUE)
  list(distribution = name, parameters = parameters, logLikelihood = model$loglik[[1]],
       gammaLife = list(bounded(tenth$fit[[1]], tenth$se.fit[[1]], back)))
}
laws <- c("exponential", "weibull", "normal", "lognormal", "loglogistic")

curve <- function(data) {
  entry <- if (is.null(data$entry)) 0 * data$time else data$entry
  model <- survfit(Surv(entry, data$time, data$failed) ~ 1, conf.type = "log-log", conf.int = 0.9)
  steps <- summary(model); middle <- quantile(model, 0.5)
  area <- summary(model, rmean = max(data$time))$table
  list(data = as.list(data),
       curve = data.frame(time = steps$time, atRisk = steps$n.risk, value = steps$surv, lower = steps$lower, upper = steps$upper),
       median = list(value = middle$quantile[[1]], lower = middle$lower[[1]], upper = middle$upper[[1]]),
       restrictedMean = bounded(area[["rmean"]], area[["se(rmean)"]], identity))
}
rows <- rep(seq_len(40), censored$count)
tied <- data.frame(time = ceiling(censored$from[rows] / 50) * 50, failed = !is.na(censored$to[rows]))
aged <- transform(tied, entry = floor(time * runif(length(rows), -0.04, 0.016)) * 50)
aged$entry <- pmax(aged$entry, 0)

write_json(list(
  fits = lapply(list(censored, mixed), function(data) list(data = as.list(data), laws = lapply(laws, fit, data = data))),
  curves = list(curve(tied), curve(aged))
), "test/references/life-survival.json", auto_unbox = TRUE, digits = I(12), na = "null")
