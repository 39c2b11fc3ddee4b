package io.tendrilgraph.transfer;

import java.util.List;

/**
 * What an import or an export did.
 *
 * @param notes what was assumed, or could not be kept, a line each
 */
public record TransferReport(long vertices, long edges, List<String> notes) {}
