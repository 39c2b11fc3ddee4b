/**
 * The engine's stages, each with its operator. They are the same for every language; where
 * languages differ, a stage has a setting. Internal.
 */
package io.tendrilgraph.process.stage;
