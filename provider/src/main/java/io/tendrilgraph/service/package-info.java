/** The services that {@code call()} reaches. They take and give stock types only. Internal. */
package io.tendrilgraph.service;
