package dev.abapformats.abapgit.files;

/** The format itself. */
public final class AbapGit {
    /** Its id. */
    public static final String FORMAT = "abapgit";

    private AbapGit() {}
}
