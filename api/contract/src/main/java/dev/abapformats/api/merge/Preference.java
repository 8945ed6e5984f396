package dev.abapformats.api.merge;

/** Which side settles the conflicts of a merge. What does not conflict is merged either way. */
public enum Preference {
    /** Neither: an object with a conflict stays as the target has it. */
    NONE,
    /** The target. */
    OURS,
    /** The repository whose changes are brought over. */
    THEIRS
}
