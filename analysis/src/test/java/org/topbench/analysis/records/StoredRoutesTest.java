package org.topbench.analysis.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class StoredRoutesTest {
  @Property(tries = 200, seed = "1")
  void anyPlanComesBackAsItWas(
      @ForAll @Size(max = 5)
          List<@Size(min = 1, max = 9) List<@IntRange(max = 99_999) Integer>> routes) {
    assertThat(new StoredRoutes(StoredRoutes.of(routes).text()).parse()).contains(routes);
  }
}
