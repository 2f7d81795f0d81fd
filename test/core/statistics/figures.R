# Makes figures.json, the right answers for the statistical series. It needs only base R:
#   Rscript test/core/statistics/figures.R > test/core/statistics/figures.json && npm run format
set.seed(17)

json <- function(value) {
  if (is.list(value) && !is.null(names(value)))
    paste0("{", paste0('"', names(value), '":', sapply(value, json), collapse = ","), "}")
  else if (is.list(value)) paste0("[", paste(sapply(value, json), collapse = ","), "]")
  else if (is.character(value)) paste0('"', value, '"')
  else if (length(value) == 1) sprintf("%.15g", value)
  else paste0("[", paste(sprintf("%.15g", value), collapse = ","), "]")
}

samples <- list(
  two = c(3, 8),
  five = c(1, 2, 3, 4, 100),
  ties = c(rep(5, 9), 1, 6, 30),
  normal = round(rnorm(40, 50, 8), 2),
  skewed = round(rlnorm(101, 0, 1), 3)
)

summarise <- function(y) {
  q <- unname(quantile(y))
  inside <- y[y >= q[2] - 1.5 * IQR(y) & y <= q[4] + 1.5 * IQR(y)]
  whiskers <- range(q[2:4], inside)
  list(
    y = y,
    stats = list(low = whiskers[1], q1 = q[2], median = q[3], q3 = q[4], high = whiskers[2], count = length(y)),
    ci = as.vector(t.test(y)$conf.int),
    stderr = mean(y) + c(-1, 1) * t.test(y)$stderr,
    stdev = mean(y) + c(-1, 1) * sd(y),
    iqr = q[c(2, 4)],
    range = range(y),
    bandwidth = bw.nrd0(y)
  )
}

picks <- function(x) unname(quantile(x, c(0, 0.1, 0.35, 0.5, 0.8, 1), type = 1))

trend <- function(rows, method, model, level = 0.95, degree = 2, bandwidth = 0.75) {
  at <- data.frame(x = picks(rows$x))
  if (method == "loess") {
    fit <- loess(y ~ x, rows, span = bandwidth, degree = degree, surface = "direct", statistics = "exact")
    p <- predict(fit, at, se = TRUE)
    band <- p$fit + outer(qt((1 + level) / 2, p$df) * p$se.fit, c(0, -1, 1))
    r2 <- 1 - sum(residuals(fit)^2) / sum((rows$y - mean(rows$y))^2)
  } else {
    fit <- lm(model, rows)
    band <- predict(fit, at, interval = "confidence", level = level)
    if (method %in% c("exp", "power")) band <- exp(band)
    r2 <- summary(fit)$r.squared
  }
  list(
    attributes = list(method = method, confidence = level, degree = degree, bandwidth = bandwidth),
    at = at$x, fit = band[, 1], low = band[, 2], high = band[, 3], r2 = r2
  )
}

trends <- function(rows, all = TRUE) {
  fits <- list(
    trend(rows, "linear", y ~ x),
    trend(rows, "poly", y ~ poly(x, 2), 0.8),
    trend(rows, "poly", y ~ poly(x, 6), 0.99, degree = 6),
    trend(rows, "exp", log(y) ~ x),
    trend(rows, "loess"),
    trend(rows, "loess", degree = 1, bandwidth = 0.4)
  )
  if (all) fits <- c(fits, list(trend(rows, "log", y ~ log(x)), trend(rows, "power", log(y) ~ log(x))))
  list(x = rows$x, y = rows$y, fits = fits)
}

x <- round(runif(60, 1, 40), 1)
i <- 1:3000
# Too many to list: the test makes the same rows.
many <- data.frame(x = (i * 7919) %% 3001, y = 0)
many$y <- sin(many$x / 300) + ((i * i * 31) %% 101) / 100

cat(json(list(
  source = R.version.string,
  samples = lapply(samples, summarise),
  student = lapply(list(c(0.95, 1), c(0.95, 2), c(0.999, 1), c(0.5, 3), c(0.95, 7.4), c(0.99, 30), c(0.95, 1e6)),
    function(p) c(p, qt((1 + p[1]) / 2, p[2]))),
  trends = list(
    curved = trends(data.frame(x = x, y = round(2 * x^0.7 * exp(rnorm(60, 0, 0.2)), 2))),
    cars = trends(data.frame(x = cars$speed, y = cars$dist)),
    epoch = trends(data.frame(x = 1.7e12 + (1:48) * 60000, y = round(20 + sin(1:48 / 6) + rnorm(48, 0, 0.2), 3)), FALSE)
  ),
  many = trend(many, "loess", bandwidth = 0.3),
  density = lapply(list(bw.nrd0(faithful$eruptions), 0.1), function(bw) {
    at <- seq(1.5, 5, 0.5)
    list(x = faithful$eruptions, bandwidth = bw, at = at, y = sapply(at, function(a) mean(dnorm(a, faithful$eruptions, bw))))
  })
)))
