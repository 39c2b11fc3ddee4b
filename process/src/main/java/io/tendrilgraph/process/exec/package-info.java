/** The physical planner. Each subpackage holds one family of operators. Internal. */
package io.tendrilgraph.process.exec;
