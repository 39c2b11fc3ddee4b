package io.tendrilgraph.process.optimizer.cost;

/**
 * What it would take to apply one of a pattern's constraints next.
 *
 * @param rows about how many rows each input row would become; below one for a filter
 */
public record Cost(Tier tier, double rows) {
  /** A test of one element against a constant. Nothing is worth doing before it. */
  public static final Cost CONSTANT_TEST = connected(0.2);

  /** A scan is repeated for every input row, so it must be this much cheaper than a hop to win. */
  private static final int SCAN_PENALTY = 32;

  /** A scan that finds this few rows ends the search for a better one. */
  private static final int FEW_ROWS = 2;

  /** An earlier tier goes first, except that a very selective scan beats a very wide hop. */
  public enum Tier {
    /** Starts from variables that are bound already. */
    CONNECTED,
    /** Can raise an error, so it waits for the constraints that might drop its row. */
    FALLIBLE,
    /** Starts from a scan or an index. */
    SCAN,
    /** Binds a variable that another constraint is meant to compute. */
    PREMATURE,
    /** An optional part, which must see all else bound. */
    LAST
  }

  public static Cost connected(double rows) {
    return new Cost(Tier.CONNECTED, rows);
  }

  public static Cost of(boolean fallible, double rows) {
    return new Cost(fallible ? Tier.FALLIBLE : Tier.CONNECTED, rows);
  }

  /** Whether it is as cheap as {@link #CONSTANT_TEST}, so that no other need be costed. */
  public boolean isMinimal() {
    return tier == Tier.CONNECTED && rows <= CONSTANT_TEST.rows;
  }

  /** Whether there is no point in costing further scans. */
  public boolean isGoodEnough() {
    return switch (tier) {
      case CONNECTED -> rows <= SCAN_PENALTY;
      case FALLIBLE -> true;
      case SCAN -> rows <= FEW_ROWS;
      case PREMATURE, LAST -> false;
    };
  }

  public boolean isLessThan(Cost other) {
    if (tier == Tier.SCAN && other.tier == Tier.CONNECTED) {
      return Math.max(1, rows) * SCAN_PENALTY < other.rows;
    }
    if (tier == Tier.CONNECTED && other.tier == Tier.SCAN) {
      return !other.isLessThan(this);
    }
    return tier == other.tier ? rows < other.rows : tier.compareTo(other.tier) < 0;
  }
}
