# Sets `topbench tune` against a full grid and against irace, on br-h's beta with chao-157.
#
# From the repository's root, with the Chao set and R's irace (3.5 or 4) installed:
#   Rscript reports/tuning/benchmark.R [FOLDER_FOR_RUNS]
# It writes winners.csv and summary.csv beside itself. All budgets are in iterations, so the
# results do not depend on the machine, and an interrupted benchmark resumes.

source("bench/irace/one-jvm.R")

folder <- c(commandArgs(trailingOnly = TRUE), "reports/local/tuner-benchmark")[1]
topbench <- Sys.getenv("TOPBENCH", "./topbench")
iterations <- 100
repeats <- 1:10
grid_betas <- seq(0.05, 1, by = 0.05)
grid_seeds <- 5
judging_seeds <- 30

run <- function(command, name, ...) {
  out <- file.path(folder, name)
  status <- system2(topbench, shQuote(c(command, "--algorithm", "br-h", "--iterations", iterations,
                                        "--warm-up", 0, "--no-report", "--out", out, ...)))
  stopifnot(status == 0)
  out
}
runs_in <- function(out) read.csv(file.path(out, "runs.csv"))
listed <- function(values) paste(values, collapse = ",")

# Every third instance is held out, so that all three methods are judged on the same 52.
catalogue <- system2(topbench, c("instances", "list", "chao-157"), stdout = TRUE)
instances <- sort(unique(regmatches(catalogue, regexpr("p[4-7][.][2-4][.][a-z]", catalogue))),
                  method = "radix")
stopifnot(length(instances) == 157)
test <- instances[seq(2, length(instances), by = 3)]
training <- setdiff(instances, test)

grid <- runs_in(run("sweep", "grid", "--instances", listed(training),
                    "--beta", listed(grid_betas), "--seeds", grid_seeds))
grid_gaps <- tapply(grid$gap_percent, grid$beta, mean)
budget <- nrow(grid) %/% 10

# tune pays for its own test out of the budget, while irace may spend all of it on training.
tune_once <- function(seed) {
  out <- run("tune", paste0("tune-", seed), "--instances", listed(training),
             "--test-instances", listed(test), "--budget", budget, "--seed", seed)
  winner <- grep('^  "beta"', readLines(file.path(out, "best.json")), value = TRUE)
  data.frame(method = "tune", seed, beta = as.numeric(gsub("[^0-9.]", "", winner)),
             runs = nrow(runs_in(out)))
}

irace_once <- function(seed, target) {
  kept <- file.path(folder, paste0("irace-", packageVersion("irace"), "-", seed, ".csv"))
  if (!file.exists(kept)) {
    runs <- 0
    counted <- function(experiment, scenario) {
      runs <<- runs + 1
      target$run(experiment, scenario)
    }
    scenario <- list(targetRunner = counted, instances = training, maxExperiments = budget,
                     seed = seed, logFile = "")
    capture.output(elites <- run_irace(scenario, 'beta "--beta " r (0.01, 1)'))
    write.csv(data.frame(method = "irace", seed, beta = elites$beta[1], runs), kept,
              row.names = FALSE)
  }
  read.csv(kept)
}

by_grid <- data.frame(method = "grid", seed = 1, beta = as.numeric(names(which.min(grid_gaps))),
                      runs = nrow(grid))
target <- start_topbench(topbench, paste("--iterations", iterations))
by_irace <- do.call(rbind, lapply(repeats, irace_once, target))
target$stop()
winners <- rbind(by_grid, by_irace, do.call(rbind, lapply(repeats, tune_once)))

# Every winner is judged on the test instances with the same seeds, which chose none of them.
betas <- sort(unique(winners$beta))
judged <- runs_in(run("sweep", paste0("judged-", packageVersion("irace")),
                      "--instances", listed(test), "--beta", listed(betas),
                      "--seed", 1001, "--seeds", judging_seeds))
gaps <- tapply(judged$gap_percent, list(judged$instance, judged$beta), mean)
gaps_of <- function(method) gaps[, as.character(winners$beta[winners$method == method]), drop = FALSE]
winners$test_gap_percent <- round(colMeans(gaps)[as.character(winners$beta)], 3)

# The interval is a paired t interval over the test instances, after averaging the repeats.
contrast <- function(first, second) {
  differences <- rowMeans(gaps_of(first)) - rowMeans(gaps_of(second))
  interval <- t.test(differences)$conf.int
  data.frame(first, second, first_gap = mean(gaps_of(first)), second_gap = mean(gaps_of(second)),
             difference = mean(differences), low = interval[1], high = interval[2])
}
summary <- rbind(contrast("tune", "grid"), contrast("tune", "irace"), contrast("irace", "grid"))
summary[-(1:2)] <- round(summary[-(1:2)], 3)

write.csv(winners, "reports/tuning/winners.csv", row.names = FALSE, quote = FALSE)
write.csv(summary, "reports/tuning/summary.csv", row.names = FALSE, quote = FALSE)
print(round(grid_gaps, 2))
print(winners, row.names = FALSE)
print(summary, row.names = FALSE)
