/** How the languages beside Gremlin compare numbers, text and containers. Internal. */
package io.tendrilgraph.process.value;
