package io.tendrilgraph.suite.tinkerpop;

import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import org.junit.rules.ExternalResource;

/**
 * Fails each URL connection before it is made: one of TinkerPop's tests calls GraphML's web site.
 */
final class Offline extends ExternalResource {
  private ProxySelector previous;

  @Override
  protected void before() {
    previous = ProxySelector.getDefault();
    ProxySelector.setDefault(
        new ProxySelector() {
          @Override
          public List<Proxy> select(URI uri) {
            throw new IllegalArgumentException("Tests do not reach " + uri);
          }

          @Override
          public void connectFailed(URI uri, SocketAddress address, IOException failure) {}
        });
  }

  @Override
  protected void after() {
    ProxySelector.setDefault(previous);
  }
}
