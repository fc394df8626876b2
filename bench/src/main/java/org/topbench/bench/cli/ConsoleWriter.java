package org.topbench.bench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;

/** Writes UTF-8, except to a console with another code page, such as Windows' 437 or 850. */
final class ConsoleWriter extends FilterWriter {
  private static final int CONSOLE_WITHOUT_TERMINAL_SINCE = 22;
  private static final Map<Character, String> LOOKALIKES =
      Map.of(
          '–', "-", '−', "-", '×', "x", '±', "+/-", 'µ', "u", 'α', "alpha", 'β', "beta", '…', "...",
          '≤', "<=");

  private final CharsetEncoder encoder;

  private ConsoleWriter(OutputStream stream, Charset charset) {
    super(new OutputStreamWriter(stream, charset));
    encoder = charset.newEncoder();
  }

  /** Opens "stdout" or "stderr". */
  static PrintWriter open(FileDescriptor descriptor, String name) {
    OutputStream stream = new FileOutputStream(descriptor);
    Charset charset = charset(name);
    return charset.equals(UTF_8)
        ? new PrintWriter(stream, true, UTF_8)
        : new PrintWriter(new ConsoleWriter(stream, charset), true);
  }

  /**
   * Java 17 names a stream's encoding only on a console. Later ones name the system's otherwise.
   */
  private static Charset charset(String name) {
    String stated = System.getProperty(name + ".encoding", "");
    boolean ofConsole = !stated.equals(System.getProperty("native.encoding")) || isTerminal();
    try {
      Charset charset =
          Charset.forName(System.getProperty("sun." + name + ".encoding", ofConsole ? stated : ""));
      // A terminal without a locale still shows UTF-8.
      return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
    } catch (IllegalArgumentException noneOrUnknown) {
      return UTF_8;
    }
  }

  @SuppressWarnings("SystemConsoleNull") // It asks isTerminal where Java has that.
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null || Runtime.version().feature() < CONSOLE_WITHOUT_TERMINAL_SINCE) {
      return console != null;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException unavailable) {
      return false;
    }
  }

  @Override
  public void write(int code) throws IOException {
    char character = (char) code;
    if (encoder.canEncode(character) || Character.isSurrogate(character)) {
      out.write(character);
    } else {
      String unaccented =
          Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKD)
              .replaceAll("\\p{M}", "");
      out.write(LOOKALIKES.getOrDefault(character, unaccented));
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    write(new String(text, offset, length), 0, length);
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    for (int at = offset; at < offset + length; at++) {
      write(text.charAt(at));
    }
  }
}
