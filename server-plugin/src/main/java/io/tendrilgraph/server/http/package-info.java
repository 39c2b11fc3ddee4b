/** Internal. Decides who may connect, and answers HTTP requests. */
package io.tendrilgraph.server.http;
