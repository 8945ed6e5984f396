/** What each type's files look like in abapGit. */
@NullMarked
package dev.abapformats.abapgit.types;

import org.jspecify.annotations.NullMarked;
