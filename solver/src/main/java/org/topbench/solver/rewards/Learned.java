package org.topbench.solver.rewards;

import java.util.List;
import java.util.Map;

/**
 * What a learning algorithm came to believe.
 *
 * @param observations the whole plans that the black box was asked about
 * @param visits the visits that it learned from, those of a history included
 * @param planReward its estimate of the final plan's expected reward
 * @param pattern each kind of effect, averaged over the final plan's customers
 * @param customers the effects of being first and last, for each of those customers by node number
 */
public record Learned(
    long observations,
    long visits,
    Estimate planReward,
    List<Effect> pattern,
    Map<Integer, List<Effect>> customers) {}
