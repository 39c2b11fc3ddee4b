/** Changes to values and to records, and the field definitions that they must meet. Internal. */
package io.tendrilgraph.process.surrealql.write;
