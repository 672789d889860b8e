package rowan.inspect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import rowan.engine.Snapshot;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;

/**
 * Finds the owner of each page in a trace. Ownership spreads from the {@link Roots} along the links in the trace's own
 * images, so the work grows with the trace and not with the database.
 */
final class Attribution {
    private final Pager pager;
    private final List<Trace.Event> events;
    private final Map<Integer, List<Life>> livesByPage = new HashMap<>();
    private final List<Life> livesByEvent = new ArrayList<>();
    private int unowned;

    /** One use of a page. A page that is freed and allocated again starts another, perhaps with another owner. */
    private static final class Life {
        static final int NEVER = Integer.MAX_VALUE;

        final boolean isNew;
        final List<Integer> events = new ArrayList<>();
        int end = NEVER;
        Owner owner = Owner.Other.UNKNOWN;

        Life(boolean isNew) {
            this.isNew = isNew;
        }
    }

    private record Claim(Life life, Owner owner) {}

    private Attribution(Pager pager, List<Trace.Event> events) {
        this.pager = pager;
        this.events = events;
        for (int i = 0; i < events.size(); i++) {
            livesByEvent.add(extendLife(i));
        }
    }

    /** @param hidesChanges whether pages may have changed after the last of the events */
    static List<Step> steps(Snapshot now, List<Trace.Event> events, Roots before, boolean hidesChanges) {
        Attribution attribution = new Attribution(now.pager(), events);
        // A new page of a table that has been altered must be read by the new definition, not the old.
        boolean redefined = !now.catalog().equals(before.catalog());
        attribution.spread(before, lives -> lives.get(0), life -> !(life.isNew && redefined));
        if (redefined) {
            attribution.spread(Roots.of(now), lives -> lives.get(lives.size() - 1), life -> true);
            attribution.searchForSurvivors();
        }
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            Life life = attribution.livesByEvent.get(i);
            steps.add(new Step(events.get(i), life.owner, life.end == Life.NEVER && !hidesChanges));
        }
        return steps;
    }

    private Life extendLife(int index) {
        Trace.Event event = events.get(index);
        List<Life> lives = livesByPage.computeIfAbsent(event.page(), page -> new ArrayList<>());
        boolean allocates = event.action() == Trace.Action.APPEND;
        if (allocates && !lives.isEmpty()) {
            Life former = lives.get(lives.size() - 1);
            former.end = Math.min(former.end, index - 1);
        }
        if (allocates || lives.isEmpty()) {
            lives.add(new Life(allocates));
            unowned++;
        }
        Life life = lives.get(lives.size() - 1);
        life.events.add(index);
        if (event.action() == Trace.Action.FREE) {
            life.end = index;
        } else if (event.kind() == PageKind.FREE_LIST) {
            assign(life, Owner.Other.FREE_LIST);
        }
        return life;
    }

    private void spread(Roots roots, Function<List<Life>, Life> lifeOfRoot, Predicate<Life> isReachable) {
        Deque<Claim> claims = new ArrayDeque<>();
        roots.pages().forEach((page, owner) -> {
            List<Life> lives = livesByPage.get(page);
            if (lives != null) {
                claims.add(new Claim(lifeOfRoot.apply(lives), owner));
            }
        });
        Set<Life> reached = new HashSet<>();
        while (!claims.isEmpty()) {
            Claim claim = claims.poll();
            if (isReachable.test(claim.life()) && reached.add(claim.life())) {
                assign(claim.life(), claim.owner());
                followLinks(claim, claims);
            }
        }
    }

    private void followLinks(Claim claim, Deque<Claim> claims) {
        Set<byte[]> followed = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Life> claimed = new HashSet<>();
        for (int index : claim.life().events) {
            Trace.Event event = events.get(index);
            BiConsumer<Integer, Owner> pass = (page, owner) ->
                    lifeAt(page, index).filter(claimed::add).ifPresent(life -> claims.add(new Claim(life, owner)));
            for (byte[] image : Arrays.asList(event.found(), event.image())) {
                if (unowned > 0 && image != null && followed.add(image)) {
                    Links.follow(PageImage.recorded(pager, event.page(), image), claim.owner(), pass);
                }
            }
            pass.accept(event.otherPage(), claim.owner());
        }
    }

    /** A write's image is taken as it ends, so it may link to a page that is allocated a little after it began. */
    private Optional<Life> lifeAt(int page, int index) {
        return livesByPage.getOrDefault(page, List.of()).stream()
                .filter(life -> life.end >= index && life.owner != Owner.Other.FREE_LIST)
                .findFirst();
    }

    /** An index is built from its leaves up, so a trace that is cut may not reach the root that leads to them. */
    private void searchForSurvivors() {
        Owners owners = null;
        for (int i = 0; i < events.size(); i++) {
            Life life = livesByEvent.get(i);
            if (life.isNew && life.end == Life.NEVER && life.owner == Owner.Other.UNKNOWN) {
                owners = owners == null ? Owners.find(pager) : owners;
                Owner owner = owners.of(events.get(i).page());
                if (!(owner instanceof Owner.Other)) {
                    assign(life, owner);
                }
            }
        }
    }

    private void assign(Life life, Owner owner) {
        if (life.owner == Owner.Other.UNKNOWN) {
            life.owner = owner;
            unowned--;
        }
    }
}
