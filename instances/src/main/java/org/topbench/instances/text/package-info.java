/**
 * Reads text, tables and JSON as people save them, and names the line of a fault. Start at TextFile
 * and InputTable.
 */
package org.topbench.instances.text;
