# Settings for: bin/tendril serve --config conf/server.yaml
# The values shown are the defaults. ${env:NAME} stands for an environment variable.

host: 127.0.0.1
port: 8182
evaluationTimeout: 30000      # milliseconds for one request; 0 for no limit
maxContentLength: 16777216    # bytes in one request
maxWorkQueueSize: 8192        # requests waiting for a worker
idleConnectionTimeout: 300000 # milliseconds before a silent, unused connection is closed; 0 for never
keepAliveInterval: 60000      # milliseconds between pings to an idle driver; 0 for none
# gremlinPool: 8              # workers; by default one a core, and at least 8

tendril:
  allowGroovy: false          # Groovy and lambdas let a client run any code as the server's user
  allowIo: false              # io() lets a client read and write the server's files
  allowUnauthenticated: false # listen beyond loopback with no authentication
  allowedOrigins: []          # web pages that may call the server, such as https://app.example
  allowedHosts: []            # host names that clients use, beside localhost
  maxNesting: 100             # levels of brackets or of child traversals in Gremlin
  # maxResultSize: 67108864   # bytes in one answer; by default a 16th of the heap, up to 1 GiB
  # maxConnections: 10000     # by default (ulimit -n less 256) / 2, up to 10000
  maxSessions: 1000           # sessions and remote transactions open at once
  sessionTimeout: 3600000     # milliseconds that one may be idle

# The graph's own settings.
graph:
  # gremlin.tendril.directory: data
