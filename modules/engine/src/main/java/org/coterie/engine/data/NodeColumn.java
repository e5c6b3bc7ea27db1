package org.coterie.engine.data;

import java.util.Optional;
import org.coterie.engine.data.community.Partition;
import org.jspecify.annotations.Nullable;

/** A node column whose values are computed on demand. */
public class NodeColumn {
  private final String name;
  private final Class<?> type;
  private final Values values;

  public NodeColumn(String name, Class<?> type, Values values) {
    this.name = name;
    this.type = type;
    this.values = values;
  }

  public String name() {
    return name;
  }

  /** {@code Integer}, {@code Double} or {@code String}. */
  public Class<?> type() {
    return type;
  }

  public @Nullable Object value(int node) {
    return values.of(node);
  }

  /** The groups whose members all have the same value, if that is known. */
  public Optional<Partition> sameWithin() {
    return Optional.empty();
  }

  /** The value of each node. */
  public interface Values {
    @Nullable Object of(int node);
  }
}
