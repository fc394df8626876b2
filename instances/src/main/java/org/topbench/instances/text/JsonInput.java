package org.topbench.instances.text;

import com.google.gson.stream.JsonReader;
import java.util.regex.Pattern;
import org.topbench.solver.model.InvalidInputException;

/** A user's JSON file, read as a stream, whose faults name the line. */
public final class JsonInput extends JsonReader {
  private static final Pattern LINE = Pattern.compile("at line (\\d+)");

  private final TextFile file;

  public JsonInput(TextFile file) {
    super(file.reader());
    this.file = file;
  }

  /** Returns the line that is being read. Gson tells it only in its description of itself. */
  public long line() {
    return LINE.matcher(toString())
        .results()
        .findFirst()
        .map(at -> Long.parseLong(at.group(1)))
        .orElse(1L);
  }

  public InvalidInputException fault(String cause) {
    return file.fault(line(), cause);
  }

  public InvalidInputException malformed() {
    return fault("the JSON is malformed or cut short, near " + Words.quote(getPath()));
  }
}
