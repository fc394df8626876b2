package org.topbench.instances.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Gets whole files over HTTP, following redirects and retrying what may pass. */
final class Downloader {
  private static final int ATTEMPTS = 5;
  private static final int MAX_REDIRECTS = 8;
  private static final int TIMEOUT_MILLIS = 20_000;
  private static final long LONGEST_WAIT_SECONDS = 60;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> PASSING_FAULTS = Set.of(408, 429, 500, 502, 503, 504);

  private final Duration firstWait;
  private final Consumer<String> notes;
  private Duration askedToWait = Duration.ZERO;

  /** A failure that another attempt would only repeat. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(URI address, String cause) {
      super(address + ": " + cause);
    }
  }

  /** Waits {@code firstWait} after a failure, and twice as long after each further one. */
  Downloader(Duration firstWait, Consumer<String> notes) {
    this.firstWait = firstWait;
    this.notes = notes;
  }

  /** Returns the body, or nothing if the server has no such file. */
  Optional<byte[]> get(URI address, int maxBytes) throws IOException {
    Duration wait = firstWait;
    for (int attempt = 1; ; attempt++) {
      try {
        askedToWait = Duration.ZERO;
        return follow(address, maxBytes);
      } catch (Refusal lasting) {
        throw lasting;
      } catch (IOException passing) {
        String cause = address + ": " + describe(passing);
        if (attempt == ATTEMPTS) {
          throw new IOException(cause + ", in each of " + ATTEMPTS + " attempts", passing);
        }
        notes.accept(cause + "; trying again");
        pause(Math.max(wait.toMillis(), askedToWait.toMillis()));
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
      long seconds = connection.getHeaderFieldLong("Retry-After", 0);
      connection.disconnect();
      if (status == HttpURLConnection.HTTP_NOT_FOUND) {
        return Optional.empty();
      }
      if (PASSING_FAULTS.contains(status)) {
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

  private static void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
