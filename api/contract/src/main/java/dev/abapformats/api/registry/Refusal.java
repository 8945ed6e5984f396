package dev.abapformats.api.registry;

/**
 * A plug-in that is present but not in use.
 *
 * @param origin where it came from
 * @param id the id that it asked for; empty if it did not get that far
 * @param reason the cause, in plain words
 * @param isTaken whether the only fault is that another plug-in holds the id
 */
public record Refusal(Origin origin, String id, String reason, boolean isTaken) {
    /** A refusal for a fault of the plug-in's own. */
    public Refusal(Origin origin, String id, String reason) {
        this(origin, id, reason, false);
    }
}
