# For the Gremlin Console: :remote connect tinkerpop.server conf/remote.yaml
hosts: [127.0.0.1]
port: 8182
