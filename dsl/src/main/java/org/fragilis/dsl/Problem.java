package org.fragilis.dsl;

/**
 * An error or a warning from building a catalog.
 *
 * @param place the file and line, or the annotated member, that described the typology
 * @param id the typology
 * @param message what is wrong
 */
public record Problem(String place, String id, String message) {
    @Override
    public String toString() {
        return place + ": " + id + ": " + message;
    }
}
