package org.coterie.engine.search;

import org.coterie.engine.data.network.Links;
import org.coterie.engine.data.network.LinksBuilder;

/**
 * Scratch space that sums weights by label. It is a sparse hash table no larger than its use needs,
 * so it stays in the processor's nearest cache, where an array over all labels would not.
 */
public final class WeightSums {
  private static final int LEAST_BITS = 10;
  private static final int SLOTS_PER_LABEL = 4;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /** It is here because each worker has sums of its own. */
  final Prefetch prefetch = new Prefetch();

  /** A label plus one, so that 0 is a free slot. */
  private int[] keys = new int[1 << LEAST_BITS];

  private double[] sums = new double[keys.length];
  private int[] usedSlots = new int[keys.length / SLOTS_PER_LABEL];
  private int bits = LEAST_BITS;

  private int count;

  /** Adds the node's links, by the label of the neighbour. */
  public void addLinks(Level level, int node, int[] labelOfNode) {
    Links links = level.linksOf(node);
    int first = links.first(node);
    int end = links.end(node);
    reserve(end - first);
    int[] table = keys;
    double[] weights = sums;
    int[] used = usedSlots;
    int shift = Integer.SIZE - bits;
    int usedCount = count;
    for (int link = first; link < end; link++) {
      int key = labelOfNode[links.neighbour(link)] + 1;
      int slot = (key * GOLDEN_RATIO) >>> shift;
      int held = table[slot];
      if (isAnother(held, key)) {
        slot = slotOf(key);
        held = table[slot];
      }
      table[slot] = key;
      weights[slot] += links.weight(link);
      // Counts a free slot without a branch, which the processor could not predict.
      used[usedCount] = slot;
      usedCount += (held - 1) >>> (Integer.SIZE - 1);
    }
    count = usedCount;
  }

  public void add(int label, double weight) {
    reserve(1);
    int slot = slotOf(label + 1);
    if (keys[slot] == 0) {
      keys[slot] = label + 1;
      usedSlots[count++] = slot;
    }
    sums[slot] += weight;
  }

  /** The number of labels in use. */
  public int count() {
    return count;
  }

  /** The labels in use, in the order in which they were first added. */
  public int label(int index) {
    return keys[usedSlots[index]] - 1;
  }

  /** The sum of {@link #label(int)}. */
  public double sumAt(int index) {
    return sums[usedSlots[index]];
  }

  public double sum(int label) {
    return sums[slotOf(label + 1)];
  }

  public void clear() {
    int[] table = keys;
    double[] weights = sums;
    int[] used = usedSlots;
    for (int index = count - 1; index >= 0; index--) {
      table[used[index]] = 0;
      weights[used[index]] = 0;
    }
    // The next use is probably like this one.
    if (bits > LEAST_BITS) {
      bits = Math.min(bits, bitsFor(count) + 1);
    }
    count = 0;
  }

  /** Clears the sums, and adds all but that of {@code skipped} to a row of links. */
  void emptyInto(LinksBuilder row, int skipped) {
    row.reserve(count);
    for (int index = 0; index < count; index++) {
      if (label(index) != skipped && sumAt(index) != 0) {
        row.add(label(index), sumAt(index));
      }
    }
    clear();
  }

  /** Makes room for so many more labels. That is done as needed, but is cheaper at the start. */
  void reserve(int more) {
    if (count + more > (1 << bits) / SLOTS_PER_LABEL) {
      spread(count + more);
    }
  }

  private void spread(int room) {
    int[] labels = new int[count];
    double[] weights = new double[count];
    for (int index = 0; index < count; index++) {
      labels[index] = label(index);
      weights[index] = sumAt(index);
    }
    clear();
    bits = bitsFor(room);
    if (keys.length < 1 << bits) {
      keys = new int[1 << bits];
      sums = new double[keys.length];
      usedSlots = new int[keys.length / SLOTS_PER_LABEL];
    }
    for (int index = 0; index < labels.length; index++) {
      add(labels[index], weights[index]);
    }
  }

  private static int bitsFor(int labels) {
    int slots = Math.max(1 << LEAST_BITS, SLOTS_PER_LABEL * labels);
    return Integer.SIZE - Integer.numberOfLeadingZeros(slots - 1);
  }

  /** The slot that holds the key, or else the free one where it belongs. */
  private int slotOf(int key) {
    int slot = (key * GOLDEN_RATIO) >>> (Integer.SIZE - bits);
    while (isAnother(keys[slot], key)) {
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    return slot;
  }

  /** Neither free nor the key, in one test that is nearly always false. */
  private static boolean isAnother(int held, int key) {
    return (long) held * (held ^ key) != 0;
  }
}
