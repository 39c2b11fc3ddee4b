package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.read.ElementKind;

/** An element with its ref and those of its ends. */
record NewRow(ElementKind kind, long ref, Row row, long origin) {}
