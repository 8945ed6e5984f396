package dev.abapformats.api.registry;

/**
 * A plug-in that is present but not in use.
 *
 * @param origin where it came from
 * @param id the id that it asked for; empty if it did not get that far
 * @param reason the cause, in plain words
 */
public record Refusal(Origin origin, String id, String reason) {}
