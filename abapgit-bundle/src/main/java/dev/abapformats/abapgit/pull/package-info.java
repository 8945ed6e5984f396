/** What abapGit's importer does with an object's files: what it refuses, and what it silently discards. */
@NullMarked
package dev.abapformats.abapgit.pull;

import org.jspecify.annotations.NullMarked;
