/** Makes random instances from a seed. Start at Recipe. */
package org.topbench.instances.generator;
