package org.topbench.analysis.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AtomicFileTest {
  private final AtomicInteger attempts = new AtomicInteger();

  @Test
  void aMoveOntoAFileInUseIsTriedAgain() throws IOException {
    AtomicFile.retrying(
        () ->
            switch (attempts.incrementAndGet()) {
              case 1 -> throw new AccessDeniedException("runs.csv");
              case 2 -> throw new FileSystemException("runs.csv", null, "used by another process");
              default -> Path.of("runs.csv");
            });

    assertThat(attempts).hasValue(3);
  }

  @Test
  void aMissingFileIsNotWaitedFor() {
    assertThatThrownBy(
            () ->
                AtomicFile.retrying(
                    () -> {
                      attempts.incrementAndGet();
                      throw new NoSuchFileException("runs.csv");
                    }))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(attempts).hasValue(1);
  }
}
