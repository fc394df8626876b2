package org.topbench.bench.forks;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.IterationType;

/**
 * Makes a fork wait for its turn before each iteration, outside JMH's timing. It also runs in the
 * forks of other builds, so it is one class file that needs only the JDK and JMH.
 */
public final class TurnProfiler implements InternalProfiler {
  static final int WARM_UP = 'w';
  static final int MEASUREMENT = 'm';

  private final int port;
  private final Semaphore turns = new Semaphore(0);
  private Optional<Socket> link = Optional.empty();
  private int measured;
  private volatile boolean finished;

  public TurnProfiler(String port) {
    this.port = Integer.parseInt(port);
  }

  @Override
  public String getDescription() {
    return "Takes turns with other forks";
  }

  /** Asking for the next turn ends the last one, so JMH's reporting never overlaps another's. */
  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    try {
      if (link.isEmpty()) {
        link = Optional.of(connect());
      }
      link.get()
          .getOutputStream()
          .write(iteration.getType() == IterationType.WARMUP ? WARM_UP : MEASUREMENT);
    } catch (IOException lost) {
      throw new UncheckedIOException(lost);
    }
    turns.acquireUninterruptibly();
  }

  private Socket connect() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    Thread listener = new Thread(() -> listen(socket), "turns");
    listener.setDaemon(true);
    listener.start();
    return socket;
  }

  /** Ends the fork once topbench is gone, even if it was killed and the benchmark hangs. */
  private void listen(Socket socket) {
    try {
      while (socket.getInputStream().read() >= 0) {
        turns.release();
      }
      throw new EOFException();
    } catch (IOException closed) {
      if (!finished) {
        Runtime.getRuntime().halt(1);
      }
    }
  }

  /** Hangs up after the last iteration, since a JVM that ends waits 0.3 s for a reading thread. */
  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    if (iteration.getType() == IterationType.MEASUREMENT && ++measured == iteration.getCount()) {
      finished = true;
      try {
        link.orElseThrow().close();
      } catch (IOException lost) {
        throw new UncheckedIOException(lost);
      }
    }
    return List.of();
  }
}
