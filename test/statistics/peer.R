# Prints the values in recorded.json: Rscript test/statistics/peer.R test/statistics/samples.txt
numbers <- function(x) paste0("[", paste(sprintf("%.15g", x), collapse = ", "), "]")
samples <- lapply(strsplit(readLines(commandArgs(TRUE)[1]), " "), as.numeric)
rows <- sapply(seq(1, length(samples), 2), function(i) {
  first <- samples[[i]]
  second <- samples[[i + 1]]
  welch <- t.test(second, first)
  ranks <- wilcox.test(second, first, exact = length(first) < 50)
  wins <- outer(second, first, ">") + outer(second, first, "==") / 2
  area <- mean(wins)
  error <- sqrt(var(rowMeans(wins)) / nrow(wins) + var(colMeans(wins)) / ncol(wins))
  bounds <- plogis(qlogis(area) + qnorm(c(0.025, 0.975)) * error / (area * (1 - area)))
  sprintf(
    '{"welch": %s, "mean": %s, "mannWhitney": %s, "roc": %s}',
    numbers(c(welch$statistic, welch$parameter, welch$p.value, welch$conf.int)),
    numbers(c(t.test(first)$conf.int, t.test(first)$p.value)),
    numbers(c(ranks$statistic, ranks$p.value)),
    numbers(c(area, bounds))
  )
})
cat("[", paste(rows, collapse = ",\n"), "]\n")
