package org.topbench.instances.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Rule;

/**
 * Identifies an instance by every number that a solver sees, and by nothing of how it was written.
 * Stored experiments and the catalogue hold these hashes, so their recipe must never change.
 */
final class ContentHash {
  private static final int BYTES_KEPT = 16;

  private final MessageDigest digest;
  private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);

  private ContentHash() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException requiredOfEveryJdk) {
      throw new IllegalStateException(requiredOfEveryJdk);
    }
  }

  /** Hashes the geometry from which the times follow or, without one, every time. */
  static String of(Instance instance, Optional<Geometry> timesFrom) {
    ContentHash hash = new ContentHash();
    hash.add(instance.size());
    hash.add(instance.vehicles());
    hash.add(instance.tmax());
    hash.add(instance.start());
    hash.add(instance.end().orElse(-1));
    hash.add(instance.depotReward());
    for (int node = 0; node < instance.size(); node++) {
      hash.add(instance.reward(node));
      hash.add(instance.serviceTime(node));
    }
    if (timesFrom.isPresent()) {
      timesFrom.get().addTo(hash);
    } else {
      for (int from = 0; from < instance.size(); from++) {
        for (int to = 0; to < instance.size(); to++) {
          hash.add(instance.times().between(from, to));
        }
      }
    }
    hash.addRules(instance);
    return HexFormat.of().formatHex(hash.digest.digest(), 0, BYTES_KEPT);
  }

  /** An instance without a rule gets nothing for it. */
  private void addRules(Instance instance) {
    for (Rule rule : instance.rules()) {
      add(rule.name());
      switch (rule) {
        case TIME_WINDOWS -> {
          addEach(instance.size(), instance::open);
          addEach(instance.size(), instance::close);
        }
        case MANDATORY_STOPS ->
            addEach(instance.size(), node -> instance.isMandatory(node) ? 1 : 0);
        case LOADS -> {
          addEach(instance.size(), instance::demand);
          add(instance.vehicle(0).capacity());
        }
        case UNLIKE_VEHICLES -> {
          addEach(instance.vehicles(), index -> instance.vehicle(index).start());
          addEach(instance.vehicles(), index -> instance.vehicle(index).end().orElse(-1));
          addEach(instance.vehicles(), index -> instance.vehicle(index).tmax());
          addEach(instance.vehicles(), index -> instance.vehicle(index).capacity());
        }
      }
    }
  }

  private void addEach(int count, IntToDoubleFunction value) {
    for (int index = 0; index < count; index++) {
      add(value.applyAsDouble(index));
    }
  }

  void add(double value) {
    digest.update(number.putDouble(0, value + 0.0).array());
  }

  void add(String word) {
    digest.update(word.getBytes(UTF_8));
  }
}
