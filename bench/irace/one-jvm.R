# A target runner for irace that keeps one JVM for all runs, where target-runner starts one for each.
# It needs named pipes, and an irace that makes one run at a time.

# Returns `run`, the scenario's targetRunner, and `stop`, which ends the JVM.
# `topbench` is the launcher's path, and `fixed` holds the options that every run gets.
start_topbench <- function(topbench, fixed = "") {
  path <- tempfile()
  close(fifo(path, "w+"))
  requests <- pipe(paste(shQuote(topbench), "irace-runner --stdin >", shQuote(path)), "w")
  answers <- fifo(path, "r", blocking = TRUE)
  list(
    run = function(experiment, scenario) {
      switches <- irace::buildCommandLine(experiment$configuration, experiment$switches)
      writeLines(paste(experiment$id.configuration, experiment$id.instance, experiment$seed,
                       shQuote(experiment$instance), switches, fixed), requests)
      flush(requests)
      answer <- readLines(answers, n = 1)
      if (length(answer) == 0) stop("topbench has stopped; its message is above")
      list(cost = as.numeric(answer))
    },
    stop = function() {
      close(requests)
      close(answers)
      unlink(path)
    }
  )
}
