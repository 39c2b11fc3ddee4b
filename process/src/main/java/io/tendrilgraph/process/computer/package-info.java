/**
 * Internal. The graph computer.
 *
 * <p>A job reads one {@code SharedSnapshot} in place, through a {@code View} that hides what the
 * graph filter leaves out and lays the compute keys over the stored properties. Only compute keys,
 * messages and the filter's bits are on the heap, each in an array by ref. A new result graph is
 * the job's last view, so a chain of jobs copies nothing either.
 */
package io.tendrilgraph.process.computer;
