package org.topbench.instances.text;

/**
 * A line of a file.
 *
 * @param number its place in the file, from 1
 * @param text its content, with no space at either end
 */
public record Line(long number, String text) {}
