/** Authorizations. */
@NullMarked
package dev.abapformats.gcts.types.authorization;

import org.jspecify.annotations.NullMarked;
