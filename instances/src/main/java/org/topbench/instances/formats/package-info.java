/** Reads and writes instance files. Start at InstanceFiles, which picks the format. */
package org.topbench.instances.formats;
