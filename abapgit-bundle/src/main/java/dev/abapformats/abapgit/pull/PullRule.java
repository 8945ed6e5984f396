package dev.abapformats.abapgit.pull;

/** Something that abapGit's importer demands of an object, or does to it. */
@FunctionalInterface
public interface PullRule {
    /** Tells the pull what comes of it. */
    void check(Pull pull);
}
