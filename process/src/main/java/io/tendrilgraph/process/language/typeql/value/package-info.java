/** TypeQL's values, and its rules for comparing, computing, reducing and showing them. Internal. */
package io.tendrilgraph.process.language.typeql.value;
