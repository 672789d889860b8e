package rowan.shell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import rowan.inspect.NamedTree;
import rowan.inspect.TreeGraph;
import rowan.inspect.TreeText;

final class TreeCommand implements DotCommand {

    @Override
    public String name() {
        return ".tree";
    }

    @Override
    public String usage() {
        return "INDEX [OPTION...]";
    }

    @Override
    public String summary() {
        return "draw an index; the options are --levels N, --all, --json and --dot";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        List<String> names = new ArrayList<>();
        Set<String> options = new HashSet<>();
        int levels = Integer.MAX_VALUE;
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            switch (word) {
                case "--all", "--json", "--dot" -> options.add(word);
                case "--levels" -> {
                    if (!words.hasNext()) {
                        throw misuse("--levels needs a number");
                    }
                    options.add(word);
                    levels = wholeNumber(words.next(), 1);
                }
                default -> {
                    if (word.startsWith("--")) {
                        throw misuse(".tree has no option " + word)
                                .withHint("the options are --levels N, --all, --json and --dot");
                    }
                    names.add(word);
                }
            }
        }
        requireCount(names, 1, 1);
        if (options.contains("--json") && (options.contains("--dot") || options.contains("--levels"))) {
            throw misuse("--json goes with neither --dot nor --levels");
        }
        print(shell, names.get(0), options, levels);
    }

    private static void print(Shell shell, String name, Set<String> options, int levels) {
        shell.printFromSnapshot((now, lines) -> {
            NamedTree tree = NamedTree.find(now.catalog(), name);
            if (options.contains("--json")) {
                TreeText.json(now.pager(), tree, lines);
            } else if (options.contains("--dot")) {
                TreeGraph.dot(now.pager(), tree, levels, lines);
            } else {
                TreeText.levels(now.pager(), tree, levels, options.contains("--all"), lines);
            }
        });
    }
}
