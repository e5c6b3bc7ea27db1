package org.coterie.engine.search;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.network.Links;
import org.coterie.engine.data.network.LinksBuilder;

/** Builds the next level, in which each piece is one node. */
final class Aggregation {
  /** Less work than this is not worth handing to another thread. */
  static final int LINKS_PER_TASK = 1 << 13;

  private static final int MAX_BLOCKS = 1 << 10;

  private final Level fine;
  private final Groups pieces;
  private final Control control;
  private final int blockBits;
  private final Links[] blocks;
  private final double[] strengths;
  private final double[] loops;
  private final int[] sizes;
  private final Queue<LinksBuilder> idleRows = new ConcurrentLinkedQueue<>();

  private Aggregation(Level fine, Groups pieces, Control control) {
    this.fine = fine;
    this.pieces = pieces;
    this.control = control;
    int wanted = Math.min(MAX_BLOCKS, 1 + fine.linkCount() / LINKS_PER_TASK);
    blockBits = Integer.SIZE - Integer.numberOfLeadingZeros(pieces.count() / wanted);
    blocks = new Links[((pieces.count() - 1) >> blockBits) + 1];
    strengths = new double[pieces.count()];
    loops = new double[pieces.count()];
    sizes = new int[pieces.count()];
  }

  static Level of(Level fine, Groups pieces, Workers workers, Control control) {
    Aggregation next = new Aggregation(fine, pieces, control);
    workers.forRanges(pieces.count(), 1 << next.blockBits, next::buildBlock);
    return new Level(
        next.blocks,
        next.blockBits,
        next.strengths,
        next.loops,
        next.sizes,
        fine.volumes().map(volumes -> volumes.summed(pieces)).orElse(null));
  }

  private void buildBlock(int from, int to, WeightSums sums) {
    LinksBuilder rows = Objects.requireNonNullElseGet(idleRows.poll(), LinksBuilder::new);
    int[] offsets = new int[to - from + 1];
    for (int piece = from; piece < to; piece++) {
      sumPiece(piece, sums);
      sums.emptyInto(rows, piece);
      offsets[piece - from + 1] = rows.count();
    }
    blocks[from >> blockBits] = rows.take(from, offsets);
    idleRows.add(rows);
  }

  private void sumPiece(int piece, WeightSums sums) {
    int links = 0;
    for (int position = pieces.first(piece); position < pieces.end(piece); position++) {
      int node = pieces.member(position);
      strengths[piece] += fine.strength(node);
      loops[piece] += fine.loop(node);
      sizes[piece] += fine.size(node);
      links += fine.degree(node);
    }
    sums.reserve(Math.min(links, pieces.count()));
    for (int position = pieces.first(piece); position < pieces.end(piece); position++) {
      control.poll(position);
      if (position % Prefetch.NODES == 0) {
        sums.prefetch.links(
            fine, pieces.members(), position, fine.nodeCount(), pieces.groupOfNode());
      }
      sums.addLinks(fine, pieces.member(position), pieces.groupOfNode());
    }
    loops[piece] += sums.sum(piece) / 2;
  }
}
