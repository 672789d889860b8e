package rowan.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of subcommands. A database with one of their names is opened by a path, such as {@code ./explore}. */
final class Subcommands {
    static final List<Subcommand> ALL =
            List.of(new ExploreCommand(), new CourseTestCommand(), new HoradrimCommand(), new BtreeCommand());

    private Subcommands() {}

    static @Nullable Subcommand named(String name) {
        for (Subcommand subcommand : ALL) {
            if (subcommand.name().equals(name)) {
                return subcommand;
            }
        }
        return null;
    }
}
