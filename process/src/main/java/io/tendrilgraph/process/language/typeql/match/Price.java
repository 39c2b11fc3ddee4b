package io.tendrilgraph.process.language.typeql.match;

/**
 * What it would take to apply a constraint next.
 *
 * @param cost about how many rows each row would become; below one for a test
 */
record Price(Tier tier, double cost) {
  static final Price CONSTANT_TEST = near(0.2);

  /** A new start is made again for every row, and must be this much cheaper to go first. */
  private static final int START_OVERHEAD = 32;

  /** A start that finds this few is not worth trying to better. */
  private static final int FEW_ENOUGH = 2;

  /** An earlier tier goes first. */
  enum Tier {
    /** Follows from what is bound. */
    NEAR,
    /** Can fail, so it waits for the constraints that might drop its row. */
    FALLIBLE,
    /** Starts from a scan or an index. */
    START,
    /** Binds a variable that is meant to get its value from {@code let}. */
    RELUCTANT,
    /** {@code try}. */
    LAST
  }

  static Price near(double cost) {
    return new Price(Tier.NEAR, cost);
  }

  static Price of(boolean fallible, double cost) {
    return new Price(fallible ? Tier.FALLIBLE : Tier.NEAR, cost);
  }

  /** Whether it is a test of one element against a constant, which nothing should go before. */
  boolean isLeast() {
    return tier == Tier.NEAR && cost <= CONSTANT_TEST.cost;
  }

  /** Whether there is no point in pricing further starts. */
  boolean isGoodEnough() {
    return switch (tier) {
      case NEAR -> cost <= START_OVERHEAD;
      case FALLIBLE -> true;
      case START -> cost <= FEW_ENOUGH;
      case RELUCTANT, LAST -> false;
    };
  }

  boolean beats(Price other) {
    if (tier == Tier.START && other.tier == Tier.NEAR) {
      return Math.max(1, cost) * START_OVERHEAD < other.cost;
    }
    if (tier == Tier.NEAR && other.tier == Tier.START) {
      return !other.beats(this);
    }
    return tier == other.tier ? cost < other.cost : tier.compareTo(other.tier) < 0;
  }
}
