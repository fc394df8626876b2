package org.topbench.instances.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.SocketException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/** Gets whole files over HTTP, at a pace, following redirects and retrying what may pass. */
final class Downloader {
  private static final int ATTEMPTS = 8; // Without a connection, patience does not help.
  private static final int ATTEMPTS_TO_CONNECT = 3;
  private static final Duration FIRST_WAIT = Duration.ofSeconds(1);
  private static final Duration FIRST_PACE = Duration.ofMillis(50);
  private static final Duration SLOWEST_PACE = Duration.ofSeconds(1);
  private static final int MAX_REDIRECTS = 8;
  private static final int TIMEOUT_MILLIS = 20_000;
  private static final long LONGEST_WAIT_SECONDS = 900;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> PASSING_FAULTS = Set.of(408, 429, 500, 502, 503, 504);

  private final Pause pause;
  private final Consumer<String> notes;
  private Duration askedToWait = Duration.ZERO;
  private Duration pace = Duration.ZERO;

  /** Lets time pass. */
  interface Pause {
    void take(Duration time) throws InterruptedIOException;
  }

  /** A failure that another attempt would only repeat. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(URI address, String cause) {
      super(address + ": " + cause);
    }
  }

  Downloader(Pause pause, Consumer<String> notes) {
    this.pause = pause;
    this.notes = notes;
  }

  /** Returns the body, or nothing if the server has no such file. */
  Optional<byte[]> get(URI address, int maxBytes) throws IOException {
    pause.take(pace);
    pace = pace.isZero() ? FIRST_PACE : pace;
    Duration wait = FIRST_WAIT;
    for (int attempt = 1; ; attempt++) {
      try {
        askedToWait = Duration.ZERO;
        return follow(address, maxBytes);
      } catch (Refusal lasting) {
        throw lasting;
      } catch (IOException passing) {
        String cause = address + ": " + describe(passing);
        boolean unconnected =
            passing instanceof UnknownHostException || passing instanceof SocketException;
        if (attempt >= (unconnected ? ATTEMPTS_TO_CONNECT : ATTEMPTS)) {
          throw new IOException(cause + ", in each of " + attempt + " attempts", passing);
        }
        Duration next = Collections.max(List.of(wait, askedToWait));
        notes.accept(cause + "; trying again in " + next.toSeconds() + " s");
        pause.take(next);
        wait = wait.multipliedBy(2);
      }
    }
  }

  private static String describe(IOException fault) {
    return fault instanceof UnknownHostException
        ? "the host is unknown, or there is no network"
        : String.valueOf(fault.getMessage());
  }

  private Optional<byte[]> follow(URI first, int maxBytes) throws IOException {
    URI address = first;
    for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
      HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      connection.setRequestProperty("User-Agent", "topbench");
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return Optional.of(body(connection, address, maxBytes));
      }
      String location = connection.getHeaderField("Location");
      OptionalLong asked = askedSeconds(connection);
      long seconds = asked.orElse(0);
      connection.disconnect();
      if (status == HttpURLConnection.HTTP_NOT_FOUND) {
        return Optional.empty();
      }
      // GitHub's rate limits answer with 403 as well as 429.
      if (PASSING_FAULTS.contains(status)
          || (status == HttpURLConnection.HTTP_FORBIDDEN && asked.isPresent())) {
        pace = Collections.min(List.of(pace.multipliedBy(2), SLOWEST_PACE));
        if (seconds > LONGEST_WAIT_SECONDS) {
          throw new Refusal(address, "HTTP " + status + "; try again in " + seconds + " s");
        }
        askedToWait = Duration.ofSeconds(Math.max(0, seconds));
        throw new IOException("HTTP " + status);
      }
      if (!REDIRECTS.contains(status) || location == null) {
        throw new Refusal(address, "HTTP " + status);
      }
      address = redirected(address, location);
    }
    throw new Refusal(first, "more than " + MAX_REDIRECTS + " redirects");
  }

  /**
   * Reads Retry-After, as seconds or as a date by the server's own clock, or GitHub's reset time.
   */
  private static OptionalLong askedSeconds(HttpURLConnection connection) {
    long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis()) / 1000;
    String retry = connection.getHeaderField("Retry-After");
    if (retry != null) {
      return OptionalLong.of(
          retry.strip().matches("\\d{1,15}")
              ? Long.parseLong(retry.strip())
              : connection.getHeaderFieldDate("Retry-After", 0) / 1000 - now);
    }
    return "0".equals(connection.getHeaderField("X-RateLimit-Remaining"))
        ? OptionalLong.of(connection.getHeaderFieldLong("X-RateLimit-Reset", 0) - now)
        : OptionalLong.empty();
  }

  private static URI redirected(URI from, String location) throws Refusal {
    URI to;
    try {
      to = from.resolve(location);
    } catch (IllegalArgumentException malformed) {
      throw new Refusal(from, "a redirect to a malformed address");
    }
    boolean asSafe =
        "https".equalsIgnoreCase(to.getScheme())
            || from.getScheme().equalsIgnoreCase(to.getScheme());
    if (!asSafe || to.getHost() == null) {
      throw new Refusal(from, "a redirect to " + to + ", which is not followed");
    }
    return to;
  }

  private static byte[] body(HttpURLConnection connection, URI address, int maxBytes)
      throws IOException {
    try (InputStream input = connection.getInputStream()) {
      byte[] body = input.readNBytes(maxBytes + 1);
      if (body.length > maxBytes) {
        throw new Refusal(address, "the file is past the limit of " + (maxBytes >> 20) + " MB");
      }
      if (body.length < connection.getContentLengthLong()) {
        throw new IOException("the download was cut short");
      }
      return body;
    }
  }

  static void sleep(Duration time) throws InterruptedIOException {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
