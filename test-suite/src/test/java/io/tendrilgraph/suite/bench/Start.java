package io.tendrilgraph.suite.bench;

/**
 * The arguments of one run of a query.
 *
 * @param code the airport to start from
 * @param country that of an airport two hops away
 * @param target an airport that is {@link #TARGET_HOPS} away, or as far as any
 */
record Start(String code, String country, String target) {
  static final int TARGET_HOPS = 4;
}
