package org.fragilis.catalog.repository;

import java.util.Optional;
import org.fragilis.catalog.diff.CatalogDiff;
import org.fragilis.catalog.verify.Verification;
import org.jspecify.annotations.Nullable;

/** What publishing a catalog did. */
public final class Publication {
    private final Release release;
    private final boolean isNew;
    private final @Nullable CatalogDiff changes;
    private final Verification verification;

    Publication(Release release, boolean isNew, @Nullable CatalogDiff changes, Verification verification) {
        this.release = release;
        this.isNew = isNew;
        this.changes = changes;
        this.verification = verification;
    }

    /** The version that the repository now holds. */
    public Release release() {
        return release;
    }

    /** False if the same bytes had been published before. */
    public boolean isNew() {
        return isNew;
    }

    /** The changes from the version before; empty for a first version, and for one that is not new. */
    public Optional<CatalogDiff> changes() {
        return Optional.ofNullable(changes);
    }

    /** The verification that it passed, which tells which typologies need their source and so were not checked. */
    public Verification verification() {
        return verification;
    }
}
