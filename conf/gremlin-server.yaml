# Tendril as a plain plugin of a stock Gremlin Server. Such a server runs its clients' Groovy and
# has none of the routes and safeguards of bin/tendril serve.
host: 127.0.0.1
port: 8182
channelizer: org.apache.tinkerpop.gremlin.server.channel.WsAndHttpChannelizer
graphManager: io.tendrilgraph.server.TendrilGraphManager
graphs:
  graph: conf/tendril.properties
serializers:
  - className: org.apache.tinkerpop.gremlin.util.ser.GraphSONMessageSerializerV3
  - className: org.apache.tinkerpop.gremlin.util.ser.GraphBinaryMessageSerializerV1
