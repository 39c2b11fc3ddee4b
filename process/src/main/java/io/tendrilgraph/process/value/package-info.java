/** Values: their forms inside the engine, their equality and order, and tests of them. Internal. */
package io.tendrilgraph.process.value;
