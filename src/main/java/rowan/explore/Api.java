package rowan.explore;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.engine.Connection;
import rowan.engine.Snapshot;
import rowan.inspect.Links;
import rowan.inspect.NamedTree;
import rowan.inspect.Owner;
import rowan.inspect.PageImage;
import rowan.storage.Pager;

/** What the page can ask. Every browser tab shares the one connection, so requests take turns. */
final class Api {
    private final Connection connection;
    private final List<Example> examples;
    private final TimeLimit limit;
    private final Workbench workbench;

    private Atlas atlas = new Atlas();
    /** Counts the runs. A replay is of the last, since it leans on the pages that are there now. */
    private int runs;

    private Workbench.@Nullable Run lastRun;
    private volatile boolean closed;

    record RunAnswer(int id, Outcome outcome, Replay.Summary replay) {}

    Api(Connection connection, List<Example> examples, Duration timeLimit) {
        this.connection = connection;
        this.examples = examples;
        limit = new TimeLimit(connection, timeLimit);
        workbench = new Workbench(connection, limit);
    }

    Object answer(String question, Form form) {
        if (question.equals("stop")) {
            limit.stop();
            return Map.of();
        }
        return answerInTurn(question, form);
    }

    private synchronized Object answerInTurn(String question, Form form) {
        limit.start();
        if (closed) {
            throw new Refusal(Refusal.OUT_OF_DATE, "The explorer has stopped.");
        }
        return switch (question) {
            case "schema" -> Schema.of(connection, examples);
            case "run" -> run(form.text("sql"), form.isOn("whatIf"));
            case "compare" -> workbench.compare(lastRun(form).outcome());
            case "tree" -> connection.read(now -> tree(now, form));
            case "page" -> connection.read(now -> page(now.pager(), form));
            case "file" -> connection.read(now -> file(now.pager(), form));
            default -> throw new Refusal(Refusal.NOT_FOUND, "The explorer has no such request.");
        };
    }

    private RunAnswer run(String sql, boolean whatIf) {
        lastRun = null;
        runs++;
        Atlas known = atlas;
        atlas = new Atlas();
        Workbench.Run run = workbench.run(sql, whatIf);
        lastRun = run;
        if (run.outcome().statements() == 1 && run.outcome().query() != null) {
            atlas = known;
        }
        return new RunAnswer(runs, run.outcome(), run.replay().summary());
    }

    private Workbench.Run lastRun(Form form) {
        if (lastRun == null || form.number("run") != runs) {
            throw new Refusal(Refusal.OUT_OF_DATE, "Another statement has run since. Run this one again.");
        }
        return lastRun;
    }

    private Drawing tree(Snapshot now, Form form) {
        Map<Integer, Integer> choices = form.pairs("choices");
        Scene scene;
        if (!form.has("run")) {
            NamedTree tree = NamedTree.find(now.catalog(), form.text("name"));
            scene = new Scene(Owner.of(tree), Pages.current(now.pager()), Focus.NONE, true);
        } else if (form.has("step")) {
            scene = lastRun(form).replay().atStep(now.pager(), form.number("step"));
        } else {
            scene = lastRun(form).replay().atEnd(now.pager(), form.text("name"), form.isOn("after"));
        }
        return Outline.draw(scene, choices, atlas, form.isOn("narrow"));
    }

    private PageDetail page(Pager pager, Form form) {
        int page = form.number("page");
        PageDetail recorded = form.has("run") ? lastRun(form).replay().page(pager, page, form.number("at")) : null;
        if (recorded != null) {
            return recorded;
        }
        PageImage image = PageImage.read(pager, page);
        Owner owner = atlas.owner(pager, page);
        Links.follow(image, owner, atlas::learn);
        return PageDetail.of(image, owner);
    }

    private FileMap file(Pager pager, Form form) {
        return form.has("from")
                ? FileMap.of(pager, atlas, form.number("from"), form.number("count"), limit)
                : FileMap.of(pager, atlas, 0, pager.pageCount(), limit);
    }

    void close() {
        closed = true;
        limit.stop();
        forgetRun();
    }

    private synchronized void forgetRun() {
        lastRun = null;
    }
}
