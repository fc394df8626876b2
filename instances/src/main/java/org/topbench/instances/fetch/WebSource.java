package org.topbench.instances.fetch;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A folder on a web server, laid out like the pinned copy, like a data folder, or flat. */
final class WebSource implements Source {
  private final URI base;
  private final Downloader downloader;
  private List<UnaryOperator<String>> layouts;

  WebSource(URI base, PublicSet set, Downloader downloader) {
    this.base = base;
    this.downloader = downloader;
    layouts =
        List.of(
            set::pinnedPath,
            name -> name,
            name -> set.folder() + "/" + name,
            name -> set.pinnedPath(name).replaceFirst("^[^/]+/", ""));
  }

  @Override
  public List<byte[]> copies(String fileName) throws IOException {
    for (UnaryOperator<String> layout : layouts) {
      Optional<byte[]> body = downloader.get(base.resolve(layout.apply(fileName)), MAX_FILE_BYTES);
      if (body.isPresent()) {
        layouts = List.of(layout);
        return List.of(body.get());
      }
    }
    throw new IOException(fileName + " is not under " + base + " (HTTP 404)");
  }
}
