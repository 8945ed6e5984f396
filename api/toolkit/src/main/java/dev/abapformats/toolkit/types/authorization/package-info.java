/** Authorizations. */
@NullMarked
package dev.abapformats.toolkit.types.authorization;

import org.jspecify.annotations.NullMarked;
