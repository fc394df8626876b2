package org.topbench.instances.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Recognises an encoding from a file's bytes. */
final class Encodings {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final int SAMPLE_BYTES = 4096;
  // Western words have few accented letters in a row; other scripts have nothing else.
  private static final int FOREIGN_RUN = 4;
  private static final byte UTF_8_LATIN_LEAD = (byte) 0xC3;

  private Encodings() {}

  /** Returns the encoding that a byte-order mark, or UTF-16's zero bytes, give away. */
  static Optional<Charset> marked(byte[] bytes) {
    if (startsWith(bytes, "fffe0000") || startsWith(bytes, "0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, "efbbbf")) {
      return Optional.of(UTF_8);
    }
    if (startsWith(bytes, "fffe") || mostlyZero(bytes, 1)) {
      return Optional.of(UTF_16LE);
    }
    if (startsWith(bytes, "feff") || mostlyZero(bytes, 0)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** Names the kind of a file that people mistake for text. */
  static Optional<String> binaryKind(byte[] bytes) {
    if (startsWith(bytes, "504b0304") || startsWith(bytes, "d0cf11e0")) {
      return Optional.of(
          "a zip, or an old or locked workbook; unpack it, or save the sheet as CSV");
    }
    return startsWith(bytes, "1f8b")
        ? Optional.of("compressed, not text; unpack it first")
        : Optional.empty();
  }

  /** Returns the offset of the first byte that is invalid in the encoding, or -1. */
  static int firstInvalid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer discarded = CharBuffer.allocate(SAMPLE_BYTES);
    CoderResult result;
    do {
      result = decoder.decode(input, discarded.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? input.position() : -1;
  }

  /** Returns whether bytes that are not UTF-8 read as Western European text in Windows-1252. */
  static boolean looksWestern(byte[] bytes) {
    int run = 0;
    for (int at = 0; at < bytes.length; at++) {
      run = bytes[at] < 0 ? run + 1 : 0;
      boolean partlyUtf8 = run > 1 && bytes[at - 1] == UTF_8_LATIN_LEAD && bytes[at] < (byte) 0xC0;
      if (run >= FOREIGN_RUN || partlyUtf8) {
        return false;
      }
    }
    return firstInvalid(bytes, WINDOWS_1252) < 0;
  }

  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      zeros += bytes[2 * pair + parity] == 0 && bytes[2 * pair + 1 - parity] != 0 ? 1 : 0;
    }
    return 2 * zeros > pairs;
  }

  private static boolean startsWith(byte[] bytes, String hex) {
    byte[] prefix = HexFormat.of().parseHex(hex);
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
