/**
 * The constraints of a {@code match} that only TypeQL has: attributes as things, relations with
 * roles, and calls. The engine's pattern planner orders them. Internal.
 */
package io.tendrilgraph.process.language.typeql.runtime.pattern;
