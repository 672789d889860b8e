package rowan.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints Markdown tables. */
final class Report {
    private Report() {}

    static void heading(Object... columns) {
        row(columns);
        System.out.println("| --- | " + String.join(" | ", Collections.nCopies(columns.length - 1, "---:")) + " |");
    }

    static void row(Object... cells) {
        List<String> texts = new ArrayList<>();
        for (Object cell : cells) {
            texts.add(cell instanceof Double n ? String.format(Locale.ROOT, n < 10 ? "%.1f" : "%,.0f", n) : "" + cell);
        }
        System.out.println("| " + String.join(" | ", texts) + " |");
    }

    static String times(double ratio) {
        return String.format(Locale.ROOT, "%.2f×", ratio);
    }

    /** A row for each name, once the engines' checksums agree. Returns Rowan's speed over its faster peer's in each. */
    static List<Double> compare(Map<Engine, Measurements> engines, List<String> names) {
        List<Object> columns = new ArrayList<>(List.of("Milliseconds"));
        columns.addAll(engines.keySet());
        columns.add("Rowan's lead");
        heading(columns.toArray());
        Measurements first = engines.values().iterator().next();
        List<Double> leads = new ArrayList<>();
        for (String name : names) {
            List<Object> cells = new ArrayList<>(List.of(name));
            double peer = Double.POSITIVE_INFINITY;
            for (Map.Entry<Engine, Measurements> engine : engines.entrySet()) {
                if (engine.getValue().checksum(name) != first.checksum(name)) {
                    throw new IllegalStateException(engine.getKey() + " gives other results for " + name);
                }
                double millis = engine.getValue().median(name);
                cells.add(millis);
                boolean skipsSyncs = engine.getKey() == Engine.H2 && name.contains("synced");
                peer = engine.getKey() == Engine.ROWAN || skipsSyncs ? peer : Math.min(peer, millis);
            }
            leads.add(peer / first.median(name));
            cells.add(Double.isFinite(peer) ? times(peer / first.median(name)) : "");
            row(cells.toArray());
        }
        return leads;
    }
}
