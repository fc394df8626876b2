package org.topbench.instances.text;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What a user states about files whose content leaves it open.
 *
 * @param encoding the encoding of files that have no byte-order mark
 * @param decimal the mark before a number's fraction
 * @param columns which column of a table is which
 */
public record TextOptions(
    Optional<Charset> encoding, Optional<DecimalMark> decimal, ColumnChoices columns) {

  /** Leaves everything to be recognised from the content. */
  public static final TextOptions DETECT =
      new TextOptions(Optional.empty(), Optional.empty(), ColumnChoices.NONE);
}
