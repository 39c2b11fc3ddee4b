/**
 * TypeQL's {@code match}: a pattern's constraints, and the planner that orders them and turns them
 * into the engine's stages. Internal.
 */
package io.tendrilgraph.process.language.typeql.match;
