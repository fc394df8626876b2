/** Installs the public benchmark sets: the only code that uses the network. Start at Fetcher. */
package org.topbench.instances.fetch;
