package org.topbench.solver.run;

import java.util.Optional;
import org.topbench.solver.routes.Network;
import org.topbench.solver.simulation.Simulator;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModel;
import org.topbench.solver.times.Trip;

/**
 * A run's black box of times, if it has one, and what being late costs. It alone holds the model.
 */
public final class TimeBox {
  /** Times that are as the instance gives them. */
  public static final TimeBox NOMINAL = new TimeBox(Optional.empty(), Lateness.FORFEIT);

  /** Hears what the trips of a plan took. */
  @FunctionalInterface
  public interface Observer {
    void observe(Trip trip, double time);
  }

  private final Optional<TimeModel> model;
  private final Lateness lateness;

  /** Takes a model that is on the instance already. */
  public TimeBox(Optional<TimeModel> model, Lateness lateness) {
    this.model = model;
    this.lateness = lateness;
  }

  public boolean dynamic() {
    return model.isPresent();
  }

  public Lateness lateness() {
    return lateness;
  }

  /**
   * Returns a simulator that tells an observer of every trip, and shows nothing else of the model.
   */
  public Simulator watched(Network network, Observer observer, Simulator.Pay pay) {
    TimeModel hidden = model.orElseThrow();
    return new Simulator(
        network.instance(),
        network.vehicles(),
        (trip, random) -> {
          double time = hidden.sample(trip, random);
          observer.observe(trip, time);
          return time;
        },
        lateness,
        pay);
  }

  /** Returns the model itself. Only the oracle may ask. */
  public Optional<TimeModel> truth() {
    return model;
  }
}
