/**
 * The stages that every language shares. Where languages differ, a stage has a setting. Internal.
 */
package io.tendrilgraph.process.plan.stage;
