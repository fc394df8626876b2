package org.topbench.instances.text;

/** A file's rows of cells, which can be read any number of times. */
interface TableRows extends Iterable<Cells> {

  /** Returns whether a comma in a value would split it. */
  boolean commaSeparated();

  /** Returns whether "1.200" may be taken as 1.2. */
  boolean pointByDefault();
}
