package io.tendrilgraph.suite.tinkerpop;

import java.util.Set;
import org.apache.tinkerpop.gremlin.features.World;

/** Every Gherkin scenario that a run leaves out, and why. */
final class LeftOut {
  /** They call two services of TinkerGraph's, whose classes take only a TinkerGraph. */
  private static final String EVERYWHERE = "not @TinkerServiceRegistry";

  /** Those that need null to remove a property run in {@link GherkinWithoutNullsTest}. */
  private static final String WITH_NULLS = EVERYWHERE + " and not @DisallowNullPropertyValues";

  /** Those that need a computer run in {@link GherkinComputerTest}. */
  static final String EMBEDDED = WITH_NULLS + " and not @GraphComputerOnly";

  /** Those that store null run in {@link GherkinEmbeddedTest}. */
  static final String WITHOUT_NULLS =
      EVERYWHERE + " and not @AllowNullPropertyValues and not @GraphComputerOnly";

  static final String REMOTE = WITH_NULLS;

  /** TinkerPop's own list of what no graph computer can do. */
  static final String COMPUTER = World.GRAPHCOMPUTER_TAG_FILTER;

  /** Why the computer skips the scenarios that begin with an empty graph, as TinkerGraph's does. */
  static final String WRITES_ON_COMPUTER = "A traversal on a graph computer cannot fill a graph";

  /**
   * Scenarios that lack a tag for it, but that TinkerPop's own traversal program gets wrong: they
   * fail in the same way on TinkerGraph's computer. It loses track of traversers when {@code
   * repeat()} holds an {@code order()}, and hides a side effect from the iteration that writes it.
   */
  static final Set<String> WRONG_ON_ANY_COMPUTER =
      Set.of(
          "g_V_order_byXname_descX_repeatXboth_simplePath_order_byXname_descXX_timesX2X_path",
          "g_V_repeatXboth_repeatXorder_byXnameXX_timesX1XX_timesX1X",
          "g_VX3X_repeatXout_order_byXperformancesX_tailX2XX_timesX2X_valuesXnameX",
          "g_VX3X_repeatXout_order_byXperformancesX_tailX3X_limitX1XX_timesX2X_valuesXnameX",
          "g_VX3X_repeatXout_order_byXperformances_descX_limitX5X_tailX1XX_timesX2X_valuesXnameX",
          "g_V_emit_repeatXout_order_byXnameXX_timesX2X_valuesXnameX",
          "g_V_emitXhasLabelXpersonXX_repeatXout_order_byXnameXX_timesX2X_valuesXnameX",
          "g_V_untilXloops_isX2XX_repeatXout_order_byXnameXX_valuesXnameX",
          "g_V_localXgroupXaX_byXnameX_by_selectXaX_countXlocalXX",
          "g_V_localXgroupCountXaX_selectXaX_countXlocalXX");

  private LeftOut() {}
}
