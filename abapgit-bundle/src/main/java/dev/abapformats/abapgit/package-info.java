/** The abapGit format. */
@NullMarked
package dev.abapformats.abapgit;

import org.jspecify.annotations.NullMarked;
