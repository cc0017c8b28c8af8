package org.fragilis.derivation.campaign;

/** Hears how far a {@link Campaign} has come, on the thread that started it. */
@FunctionalInterface
public interface Progress {
    /** Writes a plain line to standard error at each tenth. */
    Progress STANDARD_ERROR = (done, total) -> {
        if (10L * done / total > 10L * (done - 1) / total) {
            System.err.println("campaign: " + 100L * done / total + " %");
        }
    };

    /** Called each time one more pair of a model and a record has had all its runs. */
    void update(int done, int total);
}
