/** Shows one solved plan as text, JSON, CSV, GeoJSON or a map. Start at Answer. */
package org.topbench.bench.plans;
