package org.coterie.engine.search;

/**
 * The nodes of a level, listed group by group. Empty labels are skipped, so groups count from 0.
 */
final class Groups {
  private final int[] members;
  private final int[] offsets;
  private final int[] groupOfNode;

  /**
   * Takes ownership of {@code labels}, which are below the node count. Groups follow label order.
   */
  Groups(int[] labels) {
    // A loop to a method: the JIT compiler compiles a whole method again for each loop in it.
    int[] groupOfLabel = new int[labels.length];
    offsets = new int[countMembers(labels, groupOfLabel) + 1];
    members = new int[labels.length];
    groupOfNode = labels;
    numberGroups(groupOfLabel);
    listMembers(groupOfLabel);
  }

  /** Returns the number of labels in use. */
  private static int countMembers(int[] labels, int[] sizeOfLabel) {
    int count = 0;
    for (int label : labels) {
      count += (sizeOfLabel[label]++ - 1) >>> 31;
    }
    return count;
  }

  /** Replaces each label's size with its group, and sets each offset to the end of its group. */
  private void numberGroups(int[] ofLabel) {
    int group = 0;
    int end = 0;
    for (int label = 0; label < ofLabel.length; label++) {
      int size = ofLabel[label];
      end += size;
      offsets[group] = end;
      ofLabel[label] = group;
      group += -size >>> 31;
    }
    offsets[group] = end;
  }

  /** Fills each group backwards, which brings its offset to its start. */
  private void listMembers(int[] groupOfLabel) {
    for (int node = members.length - 1; node >= 0; node--) {
      int group = groupOfLabel[groupOfNode[node]];
      groupOfNode[node] = group;
      members[--offsets[group]] = node;
    }
  }

  int count() {
    return offsets.length - 1;
  }

  /** The position in the list of the group's first member. */
  int first(int group) {
    return offsets[group];
  }

  int end(int group) {
    return offsets[group + 1];
  }

  int member(int position) {
    return members[position];
  }

  /** The whole list; callers must not change it. */
  int[] members() {
    return members;
  }

  int[] firstMembers() {
    int[] firsts = new int[count()];
    for (int group = 0; group < firsts.length; group++) {
      firsts[group] = members[offsets[group]];
    }
    return firsts;
  }

  /** Each node's group; callers must not change it. */
  int[] groupOfNode() {
    return groupOfNode;
  }
}
