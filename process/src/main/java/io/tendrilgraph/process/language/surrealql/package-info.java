/** SurrealQL: its paths and recursion, and the statements that go with them. Internal. */
package io.tendrilgraph.process.language.surrealql;
