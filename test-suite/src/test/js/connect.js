import gremlin from 'gremlin';

export const url = `ws://127.0.0.1:${process.env.PORT}/gremlin`;

export function connect(options = {}) {
  const connection = new gremlin.driver.DriverRemoteConnection(url, options);
  return { connection, g: gremlin.process.AnonymousTraversalSource.traversal().with_(connection) };
}
