/** Times and speeds with units, and how a file's numbers become seconds. Start at TimeScale. */
package org.topbench.instances.units;
