package rowan.engine;

import org.jspecify.annotations.Nullable;
import rowan.exec.Cancellation;
import rowan.storage.Pager;

/** What one statement at a time runs on: a snapshot with its pins, and the switch that cancels it. */
final class Lane {
    final Pager pager;
    final Cancellation cancellation = new Cancellation();

    /** The open result that is still reading pages here. */
    @Nullable
    LiveRows reader;

    Lane(Pager pager) {
        this.pager = pager;
        pager.setWaitCheck(cancellation::check);
    }
}
