package org.topbench.instances.text;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topbench.solver.model.InvalidInputException;

/** A user's JSON file, read as a stream, whose faults name the line. */
public final class JsonInput extends JsonReader {
  private static final Pattern LINE = Pattern.compile("at line (\\d+)");
  private static final int MAX_DEPTH = 100;

  private final TextFile file;
  private final RowLimit limit;

  /** A step of reading. */
  public interface Step<T> {
    T read() throws IOException;
  }

  public JsonInput(TextFile file) {
    this(file, new RowLimit(file));
  }

  private JsonInput(TextFile file, RowLimit limit) {
    super(limit);
    this.file = file;
    this.limit = limit;
    limit.lift();
    setNestingLimit(MAX_DEPTH);
  }

  /** Returns the first fields of the object that a file holds, as far as it is one. */
  public static Set<String> fieldsOf(TextFile file) {
    Set<String> fields = new HashSet<>();
    try (JsonInput json = new JsonInput(file)) {
      json.beginObject();
      while (json.hasNext() && fields.size() < MAX_DEPTH) {
        fields.add(json.nextName());
        json.skipValue();
      }
    } catch (IOException | IllegalStateException | InvalidInputException reportedByItsReader) {
      return fields;
    }
    return fields;
  }

  /** Takes a step, and turns whatever Gson finds wrong into a fault with its line. */
  public <T> T checked(Step<T> step) {
    try {
      return step.read();
    } catch (IOException malformed) {
      throw malformed();
    } catch (IllegalStateException | NumberFormatException wrongType) {
      throw fault(Words.quote(getPath()) + " has a value of the wrong type");
    }
  }

  public void requireEnd() throws IOException {
    if (peek() != JsonToken.END_DOCUMENT) {
      throw fault("there is more than one JSON value");
    }
  }

  @Override
  public String nextName() throws IOException {
    return limited(super::nextName);
  }

  @Override
  public String nextString() throws IOException {
    return limited(super::nextString);
  }

  @Override
  public double nextDouble() throws IOException {
    return peek() == JsonToken.NUMBER ? super.nextDouble() : limited(super::nextDouble);
  }

  /** Gson would gather a text of any length. */
  private <T> T limited(Step<T> step) throws IOException {
    limit.startValue(this::line);
    T value = step.read();
    limit.lift();
    return value;
  }

  /** Returns the line that is being read. Gson tells it only in its description of itself. */
  public long line() {
    Matcher at = LINE.matcher(toString());
    return at.find() ? Long.parseLong(at.group(1)) : 1;
  }

  public InvalidInputException fault(String cause) {
    return file.fault(line(), cause);
  }

  public InvalidInputException malformed() {
    String path = getPath();
    return fault(
        path.chars().filter(c -> c == '.' || c == '[').count() >= MAX_DEPTH
            ? "the JSON is nested past the limit of " + MAX_DEPTH + " levels"
            : "the JSON is malformed or cut short, near " + Words.quote(path));
  }
}
