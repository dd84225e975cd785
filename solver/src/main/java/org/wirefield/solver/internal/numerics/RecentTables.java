package org.wirefield.solver.internal.numerics;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tables that were used last, for all solves of the process. A table must follow from its key alone, so that no
 * answer depends on what is kept.
 */
public final class RecentTables<K, V> {
    private final int most;
    private final Map<K, V> tables = new LinkedHashMap<>(16, 0.75f, true);

    public RecentTables(int most) {
        this.most = most;
    }

    public synchronized @Nullable V get(K key) {
        return tables.get(key);
    }

    public synchronized void put(K key, V table) {
        tables.put(key, table);
        if (tables.size() > most) {
            tables.remove(tables.keySet().iterator().next());
        }
    }
}
