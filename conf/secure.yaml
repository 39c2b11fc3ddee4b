# TLS and authentication on every route: bin/tendril serve --config conf/secure.yaml
# Add --host 0.0.0.0 to listen beyond loopback. The secrets come from the environment.

ssl:
  enabled: true
  keyStore: ${env:TENDRIL_KEYSTORE}
  keyStorePassword: ${env:TENDRIL_KEYSTORE_PASSWORD}
  keyStoreType: PKCS12
  sslEnabledProtocols: [TLSv1.3, TLSv1.2]

authentication:
  authenticator: io.tendrilgraph.server.PasswordAuthenticator
  config:
    # Names and passwords, for drivers (SASL) and for HTTP Basic.
    users:
      admin: ${env:TENDRIL_PASSWORD}
    # Names and tokens, for HTTP Bearer. Either block may be left out.
    tokens:
      application: ${env:TENDRIL_TOKEN}
