package rowan.btree;

import rowan.storage.PageKind;

/** Receives what a verifier finds. */
public interface Findings {
    /**
     * The structure that is being verified owns this page.
     *
     * @return false to keep the verifier out of the page, because it has an owner already or is outside the file; the
     *     receiver reports that itself
     */
    boolean claim(int page, PageKind kind);

    void fault(int page, String message);
}
