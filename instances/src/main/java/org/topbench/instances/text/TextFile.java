package org.topbench.instances.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.topbench.solver.model.InvalidInputException;

/**
 * A user's file, in whatever encoding it was saved. It keeps the bytes and decodes them anew for
 * each pass, so that a pipe can be read twice and a large file is held only once.
 */
public final class TextFile {
  /** The size of the largest file that is read. */
  public static final int MAX_BYTES = 64 << 20;

  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final String name;
  private final byte[] bytes;
  private final Optional<TextOptions> options;
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final Charset charset;

  private TextFile(String name, byte[] bytes, Optional<TextOptions> options) {
    this.name = name;
    this.bytes = bytes;
    this.options = options;
    this.charset = recogniseEncoding();
  }

  /** Reads a file for a command that has no {@code --encoding} and {@code --decimal}. */
  public static TextFile read(Path path) {
    return new TextFile(path.toString(), load(path), Optional.empty());
  }

  /** Reads a file for a command that has {@code --encoding} and {@code --decimal}. */
  public static TextFile read(Path path, TextOptions options) {
    return read(path, options, Optional.empty(), any -> true);
  }

  /**
   * The same. A workbook is read as the text of one sheet, with a line for each row: the one that
   * is named, or else the first that suits.
   */
  public static TextFile read(
      Path path, TextOptions options, Optional<String> sheet, Predicate<TextFile> suits) {
    byte[] bytes = load(path);
    Function<byte[], TextFile> maker =
        text -> new TextFile(path.toString(), text, Optional.of(options));
    if (Workbook.isZip(bytes)) {
      return Workbook.sheet(path.toString(), bytes, sheet, maker, suits);
    }
    TextFile file = maker.apply(bytes);
    sheet.ifPresent(unused -> file.warn("ignored --sheet, since this is no workbook"));
    return file;
  }

  /** Takes over bytes that come from elsewhere. {@code name} stands for them in messages. */
  public static TextFile of(String name, byte[] bytes) {
    return new TextFile(name, bytes, Optional.empty());
  }

  private static byte[] load(Path path) {
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(path + " is a folder, not a file");
    }
    try (InputStream input = Files.newInputStream(path)) {
      if (Files.isRegularFile(path)) {
        requireWithinLimit(path, Files.size(path));
        return Files.readAllBytes(path);
      }
      byte[] piped = input.readNBytes(MAX_BYTES + 1);
      requireWithinLimit(path, piped.length);
      return piped;
    } catch (NoSuchFileException missing) {
      throw new InvalidInputException(path + ": there is no such file", missing);
    } catch (AccessDeniedException denied) {
      throw new InvalidInputException(path + ": there is no permission to read it", denied);
    } catch (IOException failure) {
      throw new InvalidInputException(path + ": " + failure.getMessage(), failure);
    }
  }

  private static void requireWithinLimit(Path path, long size) {
    if (size > MAX_BYTES) {
      throw new InvalidInputException(
          path + ": the file is past the limit of " + (MAX_BYTES >> 20) + " MB");
    }
  }

  private Charset recogniseEncoding() {
    Optional<String> binary = Encodings.binaryKind(bytes);
    if (binary.isPresent()) {
      throw fault("the file is " + binary.get());
    }
    Optional<Charset> known =
        Encodings.marked(bytes).or(() -> options.flatMap(TextOptions::encoding));
    Charset expected = known.orElse(UTF_8);
    int invalid = Encodings.firstInvalid(bytes, expected);
    if (invalid < 0) {
      return expected;
    }
    String advice = "save the file as UTF-8" + orOption("name its encoding with --encoding");
    if (known.isEmpty() && Encodings.looksWestern(bytes)) {
      warn("read as Windows-1252, since it is not UTF-8; if names look wrong, " + advice);
      return Encodings.WINDOWS_1252;
    }
    throw fault(lineAt(invalid), "the text is not valid " + expected + "; " + advice);
  }

  private long lineAt(int offset) {
    long feeds = 0;
    long returns = 0;
    for (int at = 0; at < offset; at++) {
      feeds += bytes[at] == '\n' ? 1 : 0;
      returns += bytes[at] == '\r' ? 1 : 0;
    }
    return 1 + Math.max(feeds, returns);
  }

  /** Returns the advice to use an option, where the command has that option. */
  String orOption(String advice) {
    return options.isPresent() ? ", or " + advice : "";
  }

  public ColumnChoices choices() {
    return options.map(TextOptions::columns).orElse(ColumnChoices.NONE);
  }

  Optional<DecimalMark> statedDecimal() {
    return options.flatMap(TextOptions::decimal);
  }

  /** Returns the text from its beginning, without a byte-order mark. It need not be closed. */
  public Reader reader() {
    var reader =
        new PushbackReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
    try {
      int first = reader.read();
      if (first >= 0 && first != BYTE_ORDER_MARK) {
        reader.unread(first);
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return reader;
  }

  /** Returns whether the text opens as JSON does. */
  public boolean looksLikeJson() {
    try (Reader reader = reader()) {
      int next;
      do {
        next = reader.read();
      } while (next >= 0 && Character.isWhitespace(next));
      return next == '{' || next == '[';
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  /** Returns the lines that are neither blank, nor a comment after "#", nor a code fence. */
  public Iterable<Line> lines() {
    return () -> new Lines(this);
  }

  /**
   * Returns the first lines, by which a format is known. JSON may be one line of any length, which
   * is cut.
   */
  public List<Line> opening(int count) {
    TextFile start = this;
    if (looksLikeJson() && bytes.length > RowLimit.MAX_CHARS) {
      CharBuffer text = charset.decode(ByteBuffer.wrap(bytes, 0, RowLimit.MAX_CHARS / 2));
      start = of(name, text.toString().getBytes(UTF_8));
    }
    return StreamSupport.stream(start.lines().spliterator(), false).limit(count).toList();
  }

  public InvalidInputException fault(String cause) {
    return new InvalidInputException(name + ": " + cause);
  }

  public InvalidInputException fault(long line, String cause) {
    return new InvalidInputException(name + ", line " + line + ": " + cause);
  }

  /** Notes something that was read in one way although the user may have meant another. */
  public void warn(String warning) {
    remarks.add(new Remark(true, name, warning));
  }

  /** Notes how something was read. */
  public void note(String note) {
    remarks.add(new Remark(false, name, note));
  }

  public List<Remark> remarks() {
    return List.copyOf(remarks);
  }
}
