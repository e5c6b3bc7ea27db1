package org.coterie.engine.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.data.network.Links;

/**
 * The communities of a {@link Level} while a search changes them. Labels are below the node count.
 */
public final class Clustering {
  private final Level level;
  private final int[] labels;
  private Totals totals;

  /** Every label below this one is in use. */
  private int firstMaybeEmpty;

  private Clustering(Level level, int[] labels, int labelBound, Score score) {
    this.level = level;
    this.labels = labels;
    this.totals = new Totals(level, labelBound, score);
  }

  public static Clustering singletons(Level level, Score score) {
    Clustering clustering =
        new Clustering(level, new int[level.nodeCount()], level.nodeCount(), score);
    for (int node = 0; node < level.nodeCount(); node++) {
      clustering.labels[node] = node;
      clustering.totals.add(node, node, 0, 1);
    }
    return clustering;
  }

  /** Takes ownership of {@code labels}. */
  public static Clustering of(Level level, int[] labels, Score score, Workers workers) {
    Clustering clustering = new Clustering(level, labels, 0, score);
    clustering.recount(workers);
    return clustering;
  }

  public Level level() {
    return level;
  }

  public Totals totals() {
    return totals;
  }

  public int label(int node) {
    return labels[node];
  }

  /** Adds the node's links to {@code sums}, by community. */
  public void sumLinks(int node, WeightSums sums) {
    sums.addLinks(level, node, labels);
  }

  /** Each node's community; callers must not change it. */
  int[] labels() {
    return labels;
  }

  /** Reads ahead for the {@link #sumLinks} of consecutive nodes; call it before each. */
  public void prefetch(int node, WeightSums sums) {
    if (node % Prefetch.NODES == 0 && Prefetch.pays(level)) {
      sums.prefetch.labels(level, node, Math.min(labels.length, node + Prefetch.NODES), labels);
    }
  }

  /** Gives every node a new label, and counts the totals afresh. */
  public void relabel(IntUnaryOperator labelOfNode, Workers workers) {
    Arrays.setAll(labels, labelOfNode);
    recount(workers);
  }

  public void rescore(Score score) {
    totals.rescore(score);
  }

  /** Fits the score's parameters to the present communities. */
  public void refit() {
    rescore(totals.score().fittedTo(this));
  }

  /** Moves a node, given the weight of its links to its old and its new community. */
  void move(int node, int target, double weightToOwn, double weightToTarget) {
    int own = labels[node];
    totals.add(own, node, weightToOwn, -1);
    if (totals.size(own) == 0) {
      totals.clear(own);
      firstMaybeEmpty = Math.min(firstMaybeEmpty, own);
    }
    totals.add(target, node, weightToTarget, 1);
    labels[node] = target;
  }

  /** A label that no node has. There is one unless every node is alone. */
  int emptyLabel() {
    while (firstMaybeEmpty < totals.capacity() && totals.size(firstMaybeEmpty) > 0) {
      firstMaybeEmpty++;
    }
    totals.reserve(firstMaybeEmpty);
    return firstMaybeEmpty;
  }

  /**
   * The same communities on a coarser or finer level, numbered from 0.
   *
   * @param counterpart for each node of {@code other}, a node of this level in the same community
   */
  Clustering on(Level other, int[] counterpart) {
    int[] otherLabels = new int[other.nodeCount()];
    int[] numbers = new int[totals.capacity()];
    int count = renumber(counterpart, numbers, otherLabels);
    Clustering copy = new Clustering(other, otherLabels, count, totals.score());
    for (int label = 0; label < numbers.length; label++) {
      if (numbers[label] > 0) {
        copy.totals.addInner(numbers[label] - 1, totals.inner(label));
      }
    }
    copy.countMembers();
    return copy;
  }

  private void countMembers() {
    for (int node = 0; node < labels.length; node++) {
      totals.addMember(labels[node], node, 1);
    }
    rescore(totals.score());
  }

  /** Numbers the labels from 1 as they are met, and returns how many there are. */
  private int renumber(int[] counterpart, int[] numbers, int[] otherLabels) {
    int count = 0;
    for (int node = 0; node < otherLabels.length; node++) {
      int label = labels[counterpart[node]];
      if (numbers[label] == 0) {
        numbers[label] = ++count;
      }
      otherLabels[node] = numbers[label] - 1;
    }
    return count;
  }

  public int[] copyOfLabels() {
    return labels.clone();
  }

  private void recount(Workers workers) {
    double[] inside = new double[labels.length];
    workers.forNodes(
        level,
        (from, to, sums) -> {
          for (int node = from; node < to; node++) {
            inside[node] = weightInside(node);
          }
        });
    totals = new Totals(level, totals.capacity(), totals.score());
    for (int node = 0; node < labels.length; node++) {
      totals.reserve(labels[node]);
      totals.addInner(labels[node], inside[node] / 2 + level.loop(node));
    }
    countMembers();
    firstMaybeEmpty = 0;
  }

  private double weightInside(int node) {
    Links links = level.linksOf(node);
    int own = labels[node];
    double weight = 0;
    for (int link = links.first(node), end = links.end(node); link < end; link++) {
      weight += FastMath.equal(labels[links.neighbour(link)], own) * links.weight(link);
    }
    return weight;
  }
}
