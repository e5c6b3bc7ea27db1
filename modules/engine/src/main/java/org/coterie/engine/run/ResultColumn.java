package org.coterie.engine.run;

import java.util.Optional;
import org.coterie.engine.data.NodeColumn;
import org.coterie.engine.data.community.Partition;
import org.jspecify.annotations.Nullable;

/** A column of a result, such as {@code pmc_community}. A node that took no part has null. */
public final class ResultColumn extends NodeColumn {
  private final String suffix;
  private final @Nullable Partition groups;

  ResultColumn(
      String prefix, String suffix, Class<?> type, Values values, @Nullable Partition groups) {
    super(prefix + "_" + suffix, type, values);
    this.suffix = suffix;
    this.groups = groups;
  }

  @Override
  public Optional<Partition> sameWithin() {
    return Optional.ofNullable(groups);
  }

  public String suffix() {
    return suffix;
  }
}
