/** Table content, which abapGit keeps in the folder {@code data} and not among its objects. */
@NullMarked
package dev.abapformats.abapgit.data;

import org.jspecify.annotations.NullMarked;
