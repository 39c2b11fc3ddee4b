package io.tendrilgraph.suite.tinkerpop;

import org.junit.rules.ExternalResource;

/**
 * TinkerPop's computer tests read their results' properties, which needs this switch of its own.
 */
final class AttachedResults extends ExternalResource {
  private static final String SWITCH = "is.testing";

  @Override
  protected void before() {
    System.setProperty(SWITCH, "true");
  }

  @Override
  protected void after() {
    System.clearProperty(SWITCH);
  }
}
