/** What an upsert looks for, in a form that its commit can test again. Internal. */
package io.tendrilgraph.process.plan.upsert;
