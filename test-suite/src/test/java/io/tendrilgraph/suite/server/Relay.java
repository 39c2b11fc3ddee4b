package io.tendrilgraph.suite.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes loopback connections on to a server, and cuts them when a test says so. */
final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
  private final Set<Socket> upstreams = ConcurrentHashMap.newKeySet();

  Relay(int serverPort) throws IOException {
    threads.execute(
        () -> {
          while (!listener.isClosed()) {
            try {
              Socket client = listener.accept();
              threads.execute(() -> relay(client, serverPort));
            } catch (IOException closed) {
              return;
            }
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  private void relay(Socket client, int serverPort) {
    clients.add(client);
    try (client) {
      Socket upstream = new Socket(InetAddress.getLoopbackAddress(), serverPort);
      upstreams.add(upstream);
      client.setTcpNoDelay(true);
      upstream.setTcpNoDelay(true);
      threads.execute(() -> answer(upstream, client));
      client.getInputStream().transferTo(upstream.getOutputStream());
      upstream.close();
    } catch (IOException cut) {
      // The server is left to find out by itself, as after a fault of the network.
    } finally {
      clients.remove(client);
    }
  }

  private void answer(Socket upstream, Socket client) {
    try (upstream;
        client) {
      upstream.getInputStream().transferTo(client.getOutputStream());
    } catch (IOException cut) {
      // Both ends are closed.
    } finally {
      upstreams.remove(upstream);
    }
  }

  /** Breaks every connection in a way that only its client sees at first. */
  void cutClients() throws IOException {
    for (Socket client : clients) {
      client.close();
    }
  }

  void cutBothEnds() throws IOException {
    cutClients();
    for (Socket upstream : upstreams) {
      upstream.close();
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cutBothEnds();
    threads.shutdownNow();
  }
}
