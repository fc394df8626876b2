package org.topbench.solver.learning.times;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DelaysTest {
  @Property(tries = 30, seed = "20")
  void travelAndServiceAreToldApart(@ForAll long seed) {
    Random random = new Random(seed);
    double travel = 0.5 + random.nextDouble();
    double service = 0.5 + random.nextDouble();
    List<Delays.Span> spans = new ArrayList<>();
    for (int span = 0; span < 400; span++) {
      double leg = 1 + 20 * random.nextDouble();
      double stay = 30 * random.nextDouble();
      spans.add(
          new Delays.Span(
              0, 1, leg, stay, 0, travel * leg + service * stay + random.nextGaussian()));
    }

    assertThat(Delays.of(spans).travel()).isCloseTo(travel, within(0.04));
    assertThat(Delays.of(spans).service()).isCloseTo(service, within(0.04));
  }

  @Test
  void whatCannotBeToldApartIsDelayedAlike() {
    Delays delays = Delays.of(Collections.nCopies(9, new Delays.Span(0, 1, 5, 20, 0, 31.25)));

    assertThat(delays).isEqualTo(new Delays(1.25, 1.25));
  }
}
