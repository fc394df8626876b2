/** Finds instances by name, set or folder. Start at Library. */
package org.topbench.instances.catalogue;
