package rowan.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named suites, or all of them, and prints a Markdown table for each. */
public final class Main {
    private interface Suite {
        void run() throws Exception;
    }

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Suite> suites = new LinkedHashMap<>();
        suites.put("jdbc", JdbcWorkloads::compare);
        suites.put("tpch", TpchQueries::compare);
        suites.put("shop", ShopStatements::compare);
        suites.put("sizes", FileSizes::compare);
        suites.put("scripts", Processes::pipedScripts);
        suites.put("startup", Processes::startUp);
        suites.put("scale", Scaling::compare);
        suites.put("spill", Spilling::check);
        List<String> chosen = arguments.length == 0 ? List.copyOf(suites.keySet()) : List.of(arguments);
        if (!suites.keySet().containsAll(chosen)) {
            System.err.println("the suites are " + String.join(", ", suites.keySet()));
            System.exit(2);
        }
        for (String name : chosen) {
            System.out.println("\n## " + name + "\n");
            suites.get(name).run();
        }
    }
}
