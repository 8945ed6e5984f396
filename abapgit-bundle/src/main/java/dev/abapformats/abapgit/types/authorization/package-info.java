/** Authorizations. */
@NullMarked
package dev.abapformats.abapgit.types.authorization;

import org.jspecify.annotations.NullMarked;
