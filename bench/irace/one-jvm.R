# A target runner for irace that keeps one JVM for all runs, where target-runner starts one for each.
# It needs named pipes, and an irace (3.5 or 4) that makes one run at a time.

# Returns `run`, the scenario's targetRunner, and `stop`, which ends the JVM.
# `topbench` is the launcher's path, and `fixed` holds the options that every run gets.
start_topbench <- function(topbench, fixed = "") {
  path <- tempfile()
  close(fifo(path, "w+"))
  requests <- pipe(paste(shQuote(topbench), "irace-runner --stdin >", shQuote(path)), "w")
  answers <- fifo(path, "r", blocking = TRUE)
  list(
    run = function(experiment, scenario) {
      # irace 4 spells the ids with underscores, and keeps the switches in the scenario.
      id <- function(of) c(experiment[[paste0("id_", of)]], experiment[[paste0("id.", of)]])
      switches <- experiment[["switches"]]
      if (is.null(switches)) switches <- scenario$parameters$switches[names(experiment$configuration)]
      bound <- Filter(function(seconds) isTRUE(seconds > 0), experiment[["bound"]])
      timed <- isTRUE(scenario$maxTime > 0) || length(bound) > 0
      writeLines(paste(c(id("configuration"), id("instance"), experiment$seed,
                         shQuote(experiment$instance), bound,
                         irace::buildCommandLine(experiment$configuration, switches),
                         if (timed) "--print-time", fixed), collapse = " "), requests)
      flush(requests)
      answer <- readLines(answers, n = 1)
      if (length(answer) == 0) stop("topbench has stopped; its message is above")
      numbers <- as.numeric(strsplit(answer, " ")[[1]])
      if (timed) list(cost = numbers[1], time = numbers[2]) else list(cost = numbers[1])
    },
    stop = function() {
      close(requests)
      close(answers)
      unlink(path)
    }
  )
}

# Runs irace 3.5 or 4 on a scenario and the text of a parameter file, and returns the elites.
run_irace <- function(scenario, parameters, digits = 2) {
  space <- irace::readParameters(text = parameters, digits = digits)
  if (packageVersion("irace") >= "4") {
    irace::irace(c(scenario, list(parameters = space)))
  } else {
    irace::irace(c(scenario, list(digits = digits)), space)
  }
}
